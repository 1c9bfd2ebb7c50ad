import fc from 'fast-check';
import type { Step } from '../../src/edit/step.ts';
import { outline } from '../../src/tds/outline.ts';
import { CATEGORIES, FUNCTIONS, ROLES, type Tds } from '../../src/tds/tds.ts';

export const TAGS = ['CC', ',', 'NN', 'VBZ', 'IN', 'RB', 'JJ'];

/** One step of every type, with operands that exist in the structure. */
export function stepsFrom(tds: Tds, [a, b, c]: number[]): Step[] {
  const [block, other, third] = [a, b, c].map((n) => n % tds.blocks.length);
  const word = c % tds.words.length;
  const junctions = [...tds.blocks.keys()].filter((i) => tds.blocks[i].kind === 'junction');
  const junction = junctions[b % junctions.length] ?? other;
  const some = outline(tds)[block].words.filter((_, i) => (b >> i) & 1);
  const which = b % 2 ? 'original' : 'derived';
  return [
    { type: 'attach', block, governor: other },
    { type: 'make-root', block },
    { type: 'set-category', block, which, category: CATEGORIES[c % 4], classical: a % 3 === 0 },
    { type: 'set-function', block, function: [...FUNCTIONS, 'attributo'][b % 6] },
    { type: 'set-degree', block, degree: b % 2 ? 1 : 2 },
    { type: 'set-transferrer', word, transferrer: b % 2 === 0 },
    { type: 'move-word', word, block },
    { type: 'set-role', word, role: ROLES[a % 4] },
    { type: 'split-block', words: some },
    { type: 'merge-blocks', block, into: other },
    { type: 'make-junction', blocks: c % 2 ? [block, other] : [block, other, third] },
    { type: 'dissolve-junction', junction },
    { type: 'add-conjunct', junction, block },
    { type: 'remove-conjunct', block },
    { type: 'add-conjunction', junction, word },
    { type: 'remove-conjunction', word },
    { type: 'set-token', word, form: `x${a}`, tag: TAGS[b % TAGS.length] },
    { type: 'split-token', word, forms: ['y', a % 2 ? 'z' : ','] },
    { type: 'join-tokens', word },
    {
      type: 'insert-word',
      word,
      before: a % 2 === 0,
      form: b % 3 ? 'v' : ',',
      tag: TAGS[b % TAGS.length],
    },
    { type: 'delete-word', word },
  ];
}

export const anyDraws = fc.array(
  fc.array(fc.noBias(fc.nat(9999)), { minLength: 4, maxLength: 4 }),
  {
    minLength: 10,
    maxLength: 30,
  },
);
