import type { JSX } from 'react';
import { Dialog } from '../ui/Dialog.tsx';
import { Credit } from './Credit.tsx';

const CREDITS = {
  'Theory and methods': [
    'Lucien Tesnière (1959). Éléments de syntaxe structurale.',
    'Federico Sangati and Chiara Mazza (2009). An English Dependency Treebank à la Tesnière.',
    'Federico Sangati (2010). A Probabilistic Generative Model for an Intermediate Constituency-Dependency Representation, and its poster. His TDS tool 1.2 (MIT) is the reference for the converter and the source of the XML format.',
    'Khalil Sima’an (2000). Tree-gram Parsing: Lexical Dependencies and Structural Relations. In the default parser a neural network, trained for Stemma, does most of the parsing, and this grammar adds to its scores.',
    'Christer Samuelsson (2000). A Statistical Theory of Dependency Syntax.',
  ],
  'The models are trained on': [
    'MASC, of the American National Corpus project, by Nancy Ide and others. CC BY 3.0.',
    'GUM, by Amir Zeldes and the Georgetown annotators. Annotations CC BY 4.0; texts CC BY or CC BY-SA.',
    'CRAFT, of the University of Colorado. CC BY 3.0.',
    'K-best lists of MASC from the BLLIP parser of Eugene Charniak and Mark Johnson.',
    'Universal Dependencies treebanks, Tatoeba and inflection lexicons. Models lists each parser’s sources and licences.',
  ],
  Stemma: [
    'Free software under the MIT licence. It runs in your browser, and sends your text nowhere.',
    'The typefaces, Noto and Source Sans 3, are under the SIL Open Font License; the icons are Lucide’s, under the ISC licence.',
    'Languages are detected by Nito T.M.’s eld, under the Apache License 2.0.',
  ],
};

export default function Credits(): JSX.Element {
  return (
    <Dialog title="Credits">
      <div className="stack credits" tabIndex={0} role="group" aria-label="Sources">
        {Object.entries(CREDITS).map(([title, lines]) => (
          <section key={title}>
            <h3 className="eyebrow">{title}</h3>
            {lines.map((line) => (
              <p key={line}>
                <Credit text={line} />
              </p>
            ))}
          </section>
        ))}
        <a href="./LICENCES.txt" target="_blank">
          The licences and notices of everything in Stemma
        </a>
      </div>
    </Dialog>
  );
}
