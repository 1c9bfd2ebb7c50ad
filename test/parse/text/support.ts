import { ENGLISH_RULES } from '../../../src/parse/text/english.ts';
import { FRENCH_RULES } from '../../../src/parse/text/french.ts';
import { GERMAN_RULES } from '../../../src/parse/text/german.ts';
import { ITALIAN_RULES } from '../../../src/parse/text/italian.ts';
import { PORTUGUESE_RULES } from '../../../src/parse/text/portuguese.ts';
import { SPANISH_RULES } from '../../../src/parse/text/spanish.ts';

export const RULES = {
  en: ENGLISH_RULES,
  fr: FRENCH_RULES,
  de: GERMAN_RULES,
  it: ITALIAN_RULES,
  es: SPANISH_RULES,
  pt: PORTUGUESE_RULES,
};

/** The sentences of each file in test/fixtures/faults, as `shown` writes them. */
export const PASTED = {
  'text-bllip-s-tags.sgml': ['Owls hoot .', 'Rain fell .'],
  'text-bullets.txt': ['Stir well .', '[a] Let it rest .', '• Serve it warm', '– Clean up'],
  'text-colour-codes.txt': ['The baker left .'],
  'text-emoji-ends-sentence.txt': [
    'It was fun :)',
    'We left early .',
    'Great job 🎉',
    'Everyone cheered .',
  ],
  'text-line-end-hyphen.txt': [
    'The committee reviewed the proposal and found the experiment convincing .',
  ],
  'text-markdown.md': [
    'The dough must rest for an hour .',
    'See the guide .',
    'The oven is hot and the tray is ready .',
  ],
  'text-nfd-initial.txt': ['É. Roux came .'],
  'text-numbered-examples.txt': [
    '[1a] John loves Mary .',
    '[1b] [judgement = *] John Mary loves .',
  ],
  'text-one-a-line.txt': ['the dog barked', 'the cat sat on the mat', 'she gave him a book'],
  'text-other-apostrophes.txt': ['I do n´t care .', 'I ca n`t go .', 'It was nʼt me .'],
  'text-soft-hyphen-line-end.txt': ['The committee met .'],
};

interface Shown {
  id?: string;
  comments: readonly string[];
  words: readonly { form: string }[];
}

export function shown({ id, comments, words }: Shown) {
  const about = [...(id === undefined ? [] : [id]), ...comments].map((text) => `[${text}]`);
  return [...about, ...words.map(({ form }) => form)].join(' ');
}
