import fc from 'fast-check';
import { canonical } from '../../src/tds/canonical.ts';
import { CATEGORIES, type Tds } from '../../src/tds/tds.ts';

/** Pass to fc.assert, so that every run tries the same cases. */
export const SEEDED = { seed: 1959, numRuns: 200 };

/** Any well-formed structure over so many words: crossing links, gaps and nested junctions too. */
export function structureOver(length: number): fc.Arbitrary<Tds> {
  return fc.infiniteStream(fc.noBias(fc.nat(9999))).map((stream) => {
    const below = (n) => stream.next().value % n;
    const blocks = [];
    const addBlock = (kind) =>
      blocks.push({
        kind,
        parent: -1,
        conjunct: false,
        original: CATEGORIES[below(4)],
        derived: CATEGORIES[below(4)],
        label: '',
      }) - 1;
    const words = Array.from({ length }, (_, i) => ({
      form: `w${i}`,
      tag: 'X',
      role: '',
      block: -1,
    }));
    const certain = below(length);
    for (const [i, word] of words.entries())
      if (i === certain || below(3) > 0)
        Object.assign(word, { role: 'content', block: addBlock('standard') });

    const roots = blocks.map((_, b) => b);
    const takeRoot = () => roots.splice(below(roots.length), 1)[0];
    while (roots.length > 1) {
      if (below(4) > 0) {
        const dependent = takeRoot();
        const under = (b) => (blocks[b].parent === -1 ? b : under(blocks[b].parent));
        const others = blocks.map((_, b) => b).filter((b) => under(b) !== dependent);
        blocks[dependent].parent = others[below(others.length)];
      } else {
        const junction = addBlock('junction');
        for (let n = Math.min(roots.length, 2 + below(2)); n > 0; n--)
          Object.assign(blocks[takeRoot()], { parent: junction, conjunct: true });
        roots.push(junction);
      }
    }
    for (const word of words.filter(({ role }) => role === '')) {
      word.block = below(blocks.length);
      const special = blocks[word.block].kind === 'junction' ? 'conjunction' : 'content';
      word.role = ['functional', 'functional', 'punctuation', special][below(4)];
    }
    return canonical({ words, blocks } as Tds, roots[0]).tds;
  });
}

export const anyStructure = fc.integer({ min: 1, max: 14 }).chain(structureOver);
