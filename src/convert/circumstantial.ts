import type { Draft, Node } from './draft.ts';

export function isCircumstantial(_draft: Draft, node: Node): boolean {
  return node.kind.circumstantial;
}
