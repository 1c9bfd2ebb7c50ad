import { flatStructure } from '../tds/flat.ts';
import type { Tds } from '../tds/tds.ts';
import { leavesOf, type Tree } from '../tree/tree.ts';

export interface ConvertOptions {
  /** Attach a moved block to the governor that its `*T*` trace stands under. Links may then cross. */
  readonly traces?: boolean;
}

export function convert(tree: Tree, _options?: ConvertOptions): Tds {
  return flatStructure(leavesOf(tree).map((l) => ({ form: l.word, tag: l.label })));
}
