import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { createXmlReader } from '../../src/formats/xml.ts';
import { SEEDED } from '../support/arbitrary.ts';
import { build, notate } from '../support/notation.ts';
import {
  anySentence,
  RAIN,
  readWith,
  sentenceOf,
  SENTENCES,
  SONG,
  withoutCandidates,
  write,
} from './support.ts';

const read = (text: string) => readWith(createXmlReader('a.xml'), text);
const PLAIN = SENTENCES.map(withoutCandidates);

const word = (form, position) => `<EmptyWord Word="${form}" PosLabel="X" Position="${position}" />`;
const list = (name, ...items) => `<${name}>\n${items.join('\n')}\n</${name}>`;
const full = (form, position) => list('FullWords', word(form, position).replace('Empty', 'Full'));
const box = (name, categories, ...inside) =>
  `<${name}Box OrigNodeLabel="S" OrigCat="${categories[0]}" DerivedCat="${categories[1]}" >\n` +
  `${inside.join('\n')}\n</${name}Box>`;
const noun = (form, position, ...more) => box('Standard', [2, 2], full(form, position), ...more);
const corpus = (...boxes) =>
  list('corpus', ...boxes.map((inside, i) => `<TDS id="tds_${i + 1}" >\n${inside}\n</TDS>`));

describe('writing XML', () => {
  it('has the elements, attribute order and layout of the original', () => {
    const tds = build('cats/NNS &/CC dogs/NNS !/.', '{N>V && ^! +[N>J cats] +[N>A dogs]}');
    expect(write('xml', [sentenceOf(tds)]))
      .toBe(`<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<corpus id="Songs" >
<TDS id="tds_1" >
	<JunctionBox OrigNodeLabel="" OrigCat="2" DerivedCat="0" >
		<ConjunctionWords>
			<EmptyWord Word="&amp;" PosLabel="CC" Position="1" />
		</ConjunctionWords>
		<PunctWords>
			<EmptyWord Word="!" PosLabel="." Position="3" />
		</PunctWords>
		<ConjunctBlocks>
			<StandardBox OrigNodeLabel="" OrigCat="2" DerivedCat="3" >
				<FullWords>
					<FullWord Word="cats" PosLabel="NNS" Position="0" />
				</FullWords>
			</StandardBox>
			<StandardBox OrigNodeLabel="" OrigCat="2" DerivedCat="1" >
				<FullWords>
					<FullWord Word="dogs" PosLabel="NNS" Position="2" />
				</FullWords>
			</StandardBox>
		</ConjunctBlocks>
	</JunctionBox>
</TDS>
</corpus>
`);
  });

  it('is well formed, whatever the structure and the text', () => {
    fc.assert(
      fc.property(anySentence, (sentence) => {
        expect(() => new SaxesParser().write(write('xml', [sentence, SONG])).close()).not.toThrow();
      }),
      SEEDED,
    );
  });

  it('replaces the characters that XML cannot hold', () => {
    const text = write('xml', [sentenceOf(build('a\u0001b', '[N a\u0001b]'))]);
    expect(read(text)[0].tds!.words[0].form).toBe('a\ufffdb');
  });
});

describe('reading XML', () => {
  it.each(['"', '&', '<', 'AT&T', '"><b>', '&nbsp;', '<!--', '</TDS>', '<TDS>'])(
    'reads the unescaped word %s',
    (form) => expect(read(corpus(noun(form, 0))).map((s) => s.tds?.words[0].form)).toEqual([form]),
  );

  it('reads the names of brackets as brackets', () => {
    expect(read(corpus(noun('-LRB-', 0)))[0].tds!.words[0].form).toBe('(');
  });

  it('reads a file on one line, files joined together, and a bare <TDS>', () => {
    const text = write('xml', PLAIN);
    expect(read(text.replace(/\n\t*/g, ''))).toEqual(PLAIN);
    expect(read(text + text)).toEqual([...PLAIN, ...PLAIN]);
    expect(notate(read(`<TDS>${noun('a', 0)}</TDS>`)[0].tds!)).toBe('[N a]');
  });

  it('takes a sentence that is commented out as a comment', () => {
    const text = corpus(noun('a', 0)).replace(
      '<TDS',
      `<!--\n<TDS >\n${noun('b', 0)}\n</TDS> -->$&`,
    );
    expect(read(text).map(({ tds }) => notate(tds!))).toEqual(['[N a]']);
  });

  it.each([
    ['a missing category', box('Standard', [-1, 1], full('oh', 0)), '[A oh]'],
    [
      'a junction with one conjunct',
      box(
        'Junction',
        [2, 1],
        list('ConjunctionWords', word('But', 0)),
        list('ConjunctBlocks', noun('why', 1)),
        list('DependentBlocks', noun('me', 2)),
      ),
      '[N>A ~But why [N me]]',
    ],
    [
      'a block with no content word',
      box('Standard', [1, 1], list('EmptyWords', word('up', 0), word('to', 1))),
      '[A ~up to]',
    ],
    [
      'a block with no words',
      box('Standard', [2, 2], list('DependentBlocks', noun('a', 0), noun('b', 1))),
      '[N a [N b]]',
    ],
  ])('mends %s, and says so', (fault, inside, expected) => {
    const [{ tds, note }] = read(corpus(inside));
    expect(notate(tds!)).toBe(expected);
    expect(note).toContain(fault);
  });

  it.each([
    [noun('a', 1), /no word has position 0/],
    [noun('a', 0, list('EmptyWords', word('b', 0))), /two words have position 0/],
    [noun('a', 'x'), /“a” has no position/],
    [noun('a', 2000), /more than 2,000 words/],
    [noun('a', 0) + noun('b', 1), /two roots/],
    [box('Standard', [7, 2], full('a', 0)), /no category “7”/],
    [noun('a', 0).replace('</FullWords>', ''), /XML is broken/],
    [noun('a', 0).replace('</StandardBox>', ''), /XML is broken/],
  ])('reports a bad sentence in its place and reads the others (%#)', (inside, cause) => {
    const sentences = read(corpus(noun('x', 0), inside, noun('y', 0)));
    expect(sentences.map(({ tds }) => tds && notate(tds))).toEqual(['[N x]', null, '[N y]']);
    expect(sentences[1]).toMatchObject({ id: 'tds_2', problem: { kind: 'malformed' } });
    expect(sentences[1].problem!.cause).toMatch(cause);
    expect(sentences[1].problem!.text).toContain(inside);
  });

  it('names the line of a fault', () => {
    expect(read(corpus(noun('a', 'x')))[0].problem).toMatchObject({ file: 'a.xml', line: 5 });
  });

  it('goes on after a missing </TDS>', () => {
    const sentences = read(corpus(noun('x', 0), noun('y', 0)).replace('</TDS>', ''));
    expect(sentences.map(({ problem }) => problem?.cause)).toEqual([
      '</TDS> is missing',
      undefined,
    ]);
  });

  it('never takes a file that was cut short for a whole one', () => {
    const text = write('xml', [SONG, RAIN]);
    for (let end = text.indexOf('<!--'); end < text.length - 1; end += 5)
      expect(read(text.slice(0, end)).at(-1)!.problem?.kind).toBe('malformed');
  });
});
