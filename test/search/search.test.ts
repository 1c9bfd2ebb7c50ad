import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileQuery, locate, type Searched } from '../../src/search/match.ts';
import { parseQuery, QueryError } from '../../src/search/parse.ts';
import { literal, printQuery, type Query } from '../../src/search/query.ts';
import { statisticsOf } from '../../src/search/statistics.ts';
import { blockText } from '../../src/tds/outline.ts';
import { anyStructure, SEEDED } from '../support/arbitrary.ts';
import { build } from '../support/notation.ts';

const SENTENCES = [
  {
    status: 'accepted',
    tds: build(
      'She/PRP watched/VBD birds/NNS with/IN the/DT old/JJ binoculars/NNS',
      '[V watched [N She] [N birds] [N>A ~with ~the binoculars [J old]]]',
    ),
  },
  {
    status: 'flagged',
    tds: build(
      'Men/NNS that/WDT have/VBP eaten/VBN ,/, drunk/VBN and/CC sung/VBN there/RB',
      '[N Men {V>J ~that ~have &, &and +[V>J eaten] +[V>J drunk] +[V>J sung] [A there]}]',
    ),
  },
  { status: 'untouched', tds: null },
] as const;

function search(sentences: readonly Searched[], query: Query) {
  const matchOf = compileQuery(query);
  return sentences.flatMap((searched, sentence) => {
    const match = matchOf(searched);
    return match ? [{ sentence, ...match }] : [];
  });
}

function found(query: string) {
  return search(SENTENCES, parseQuery(query))
    .flatMap(({ sentence, blocks }) => blocks.map((b) => blockText(SENTENCES[sentence].tds!, b)))
    .map((text) => (text.includes('and') ? 'JUNCTION' : text));
}

describe('a search in a treebank’s columns', () => {
  const { words, blocks } = build('den Kindern half sie', '[V half [N ~den Kindern] [N sie]]');
  const columns = [
    ['der', 'Case=Dat|Definite=Def', 'det'],
    ['Kind', 'Case=Dat|Number=Plur', 'obl:arg'],
    ['helfen', 'Tense=Past', 'root'],
    ['sie', 'Case=Acc,Nom|Number=Sing', 'nsubj'],
  ].map(([lemma, features, relation], w) => ({
    ...words[w],
    lemma,
    features,
    source: { relation },
  }));
  const sentence = { status: 'untouched', tds: { words: columns, blocks } } as const;

  it.each([
    ['lemma:helfen', [2]],
    ['feat:Case=Dat', [0, 1]],
    ['feats:nom', [3]],
    ['feature:Number', [1, 3]],
    ['feat:Dat feat:Plur', [1]],
    ['feat:Def feat:Plur', undefined],
    ['lemma:der feat:Plur', undefined],
    ['lemma:kind feat:Dat', [1]],
    ['rel:obl*', [1]],
    ['f:den', [0]],
  ])('for %s lights the words %j', (query, lit) => {
    expect(compileQuery(parseQuery(query))(sentence)?.words).toEqual(lit);
  });

  it('finds nothing in words that have none', () => {
    expect(found('lemma:*')).toEqual([]);
  });
});

describe('a search', () => {
  it.each([
    ['she', ['She']],
    ['b*s', ['birds', 'with the … binoculars']],
    ['men|birds', ['birds', 'Men']],
    ['tag:vb* -is:conjunct', ['watched', 'JUNCTION']],
    ['the tag:DT', ['with the … binoculars']],
    ['the tag:IN', []],
    ['func:with tag:NNS', ['with the … binoculars']],
    ['func:birds', []],
    ['conj:,', ['JUNCTION']],
    ['transferrer:with|that', ['with the … binoculars', 'JUNCTION']],
    ['cat:adverb', ['with the … binoculars', 'there']],
    ['orig:A', ['there']],
    ['derived:J -is:transferred', ['old']],
    ['v>j', ['JUNCTION', 'eaten', 'drunk', 'sung']],
    ['*>A', ['with the … binoculars']],
    ['junction:3', ['JUNCTION']],
    ['junction:2|4+', []],
    ['junction:2-3', ['JUNCTION']],
    ['is:root', ['watched', 'Men']],
    ['gov:watched -N>A', ['She', 'birds']],
    ['dep:(N>A dep:old)', ['watched']],
    ['orig:N -dep:*', ['She', 'birds']],
    ['gov:men is:conjunct', ['eaten', 'drunk', 'sung']],
    ['gov:drunk', ['there']],
    ['dep:there', ['JUNCTION', 'eaten', 'drunk', 'sung']],
    ['dep:sung', ['Men']],
    ['birds old', ['birds', 'old']],
    ['birds & V>J', []],
    ['is:root -status:accepted', ['Men']],
  ])('for %s finds its blocks', (query, blocks) => {
    expect(found(query)).toEqual(blocks);
    expect(locate(SENTENCES, parseQuery(query)).blocks).toBe(blocks.length);
  });

  it('lights the words asked for, and the related blocks', () => {
    expect(search(SENTENCES, parseQuery('func:with gov:(tag:VBD)'))).toEqual([
      { sentence: 0, blocks: [3], related: [0], words: [1, 3] },
    ]);
  });

  it('by status alone finds whole sentences, unread ones too', () => {
    const hits = search(SENTENCES, parseQuery('status:flagged|untouched'));
    expect(hits.map(({ sentence }) => sentence)).toEqual([1, 2]);
  });

  it('finds words that look like syntax', () => {
    const tds = build(
      'AT&T -LRB- * -5 http: a|b',
      '[N AT&T [N -LRB-] [N *] [N -5] [N http:] [N a|b]]',
    );
    const queries = ['AT&T', '-LRB-', '\\*', '-5', '"http:"', '"a|b"'];
    const words = (query) => search([{ tds, status: 'edited' }], parseQuery(query))[0].words;
    expect(queries.map(words)).toEqual([[0], [1], [2], [3], [4], [5]]);
  });
});

describe('a query', () => {
  it.each([
    ['song colour:red', 'Column 6 of the query: “colour:” is not a key.'],
    ['de:N', '“de:” could be derived or dependent.'],
    ['cat:N|X', 'Column 7 of the query: “X” is not a category. Write V, N, J or A.'],
    ['V>X', '“V>X” is not a transference.'],
    ['junction:4-2', 'is not a number of conjuncts'],
    ['tag: NN', 'Column 5 of the query: a value is missing here.'],
    ['a gov:(cat:V', 'Column 7 of the query: this bracket is never closed.'],
    ['a)', 'Column 2 of the query: this bracket closes nothing.'],
    ['a "b', 'Column 3 of the query: this quotation mark is never closed.'],
    ['gov:(status:edited)', 'stands outside brackets'],
    ['status:edited status:flagged', 'leaves no status'],
    ['gov:('.repeat(5000), 'nest at most 20 deep'],
  ])('with a fault names its place and cause (%#)', (query, message) => {
    expect(() => parseQuery(query)).toThrow(message);
  });

  it('is read or refused whatever is typed, and prints back to itself', () => {
    const pieces =
      'gov:( dep: ) word: tag: V>J *>n - | & " \\ * a é junction:3+ status:edited is:root';
    const typed = fc.array(fc.constantFrom(...pieces.split(' '), ' ', ' ', ' '), { maxLength: 8 });
    let read = 0;
    const property = fc.property(typed, (parts) => {
      let query;
      try {
        query = parseQuery(parts.join(''));
      } catch (error) {
        return void expect(error).toBeInstanceOf(QueryError);
      }
      read++;
      expect(parseQuery(printQuery(query))).toEqual(query);
    });
    fc.assert(property, { ...SEEDED, numRuns: 2000 });
    expect(read).toBeGreaterThan(500);
  });

  it('can name any text', () => {
    const property = fc.property(fc.string({ minLength: 1, unit: 'binary' }), (form) => {
      const { blocks, words } = build('a', '[N a]');
      const tds = { blocks, words: [{ ...words[0], form }] };
      const text = printQuery({
        patterns: [[{ key: 'word', values: [literal(form)], negated: false }]],
      });
      expect(search([{ tds, status: 'edited' }], parseQuery(text))).toHaveLength(1);
    });
    fc.assert(property, SEEDED);
  });
});

describe('the statistics', () => {
  it('count transferences, transferrers and junctions', () => {
    expect(statisticsOf(SENTENCES)).toMatchObject({
      sentences: 2,
      transferred: 5,
      junctions: 1,
      transferences: [
        { label: 'V → J', count: 4, query: 'V>J', category: 'J' },
        { label: 'N → A', count: 1, query: 'N>A', category: 'A' },
      ],
      transferrers: [{ label: 'that' }, { label: 'with' }],
      junctionSizes: [{ label: '3', count: 1, query: 'junction:3' }],
      conjunctions: [{ label: ',' }, { label: 'and' }],
    });
  });

  it('give each bar the query that finds exactly its count', () => {
    const forms = ['of', 'Of', '*', '"', '\\', 'a b', '&', '(', '|', '__proto__', 'ΟΣ', 'İ'];
    const property = fc.property(
      fc.array(anyStructure, { maxLength: 4 }),
      fc.nat(),
      (all, shift) => {
        const sentences = all.map(({ words, blocks }) => ({
          status: 'edited' as const,
          tds: {
            blocks,
            words: words.map((word, w) => ({ ...word, form: forms[(w + shift) % 12] })),
          },
        }));
        for (const { count, query } of Object.values(statisticsOf(sentences))
          .filter(Array.isArray)
          .flat())
          expect(locate(sentences, parseQuery(query)).blocks).toBe(count);
      },
    );
    fc.assert(property, SEEDED);
  });
});
