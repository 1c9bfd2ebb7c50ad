// Lists every well-formed TDS over a few words, with none of the parser's code.
import { canonical } from '../../../src/tds/canonical.ts';
import { outline } from '../../../src/tds/outline.ts';

/** Every list that takes one item from each of `choices`. */
function product(choices) {
  return choices.reduce(
    (lists, items) => lists.flatMap((list) => items.map((x) => [...list, x])),
    [[]],
  );
}

/** Each word has one original category, should it be a content word. */
export function* allStructures(forms, originals, { derived, junctions, roles }) {
  const positions = [...forms.keys()];
  for (const uses of product(forms.map(() => ['head', ...roles]))) {
    const heads = positions.filter((w) => uses[w] === 'head');
    for (let extra = 0; extra <= junctions && extra < heads.length; extra++) {
      const ids = [...Array(heads.length + extra).keys()];
      const homes = product(
        positions.map((w) => {
          if (uses[w] === 'head') return [heads.indexOf(w)];
          if (uses[w] === 'content') return ids.filter((b) => heads[b] > w);
          return ids.filter((b) => uses[w] === 'functional' || b >= heads.length);
        }),
      );
      for (const links of allTrees(heads.length, extra, derived))
        for (const home of homes) {
          const words = forms.map((form, w) => ({
            form,
            tag: '',
            role: uses[w] === 'head' ? 'content' : uses[w],
            block: home[w],
          }));
          const blocks = links.map(({ parent, conjunct, category }, b) => {
            const kind = b < heads.length ? 'standard' : 'junction';
            return { kind, parent, conjunct, original: 'N', derived: category, label: '' };
          });
          yield withCategories(
            canonical(
              { words, blocks },
              links.findIndex((l) => l.parent < 0),
            ).tds,
            originals,
          );
        }
    }
  }
}

const trees = new Map();

/** Every way to link so many standard blocks and, after them, junctions. */
function allTrees(standard, junctions, derived) {
  const name = `${standard} ${junctions} ${derived}`;
  if (trees.has(name)) return trees.get(name);
  const ids = [...Array(standard + junctions).keys()];
  const rooted = (parents, b, steps) =>
    b < 0 || (steps > 0 && rooted(parents, parents[b], steps - 1));
  const joined = (links, b) =>
    b < standard || links.filter((l) => l.conjunct && l.parent === b).length > 1;
  const linksTo = (parent) =>
    parent < 0
      ? [{ parent, conjunct: false }]
      : [
          ...derived.map((category) => ({ parent, conjunct: false, category })),
          ...(parent >= standard ? [{ parent, conjunct: true }] : []),
        ];
  const found = product(ids.map(() => [-1, ...ids]))
    .filter((parents) => parents.filter((p) => p < 0).length === 1)
    .filter((parents) => ids.every((b) => rooted(parents, b, ids.length)))
    .flatMap((parents) => product(parents.map(linksTo)))
    .filter((links) => ids.every((b) => joined(links, b)));
  trees.set(name, found);
  return found;
}

function withCategories(tds, originals) {
  const outlines = outline(tds);
  const blocks = [];
  for (const [b, block] of tds.blocks.entries()) {
    const original = originals[outlines[b].head];
    const derived = block.conjunct ? blocks[block.parent].derived : (block.derived ?? original);
    blocks.push({ ...block, original, derived });
  }
  return { words: tds.words, blocks };
}
