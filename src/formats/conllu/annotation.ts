// Fills the columns of tags and heads: with a source's where there are any, or else from the blocks.
import { isUpos } from '../../tagsets/tagset.ts';
import { hasHeads, type DependencyTree } from '../../tds/dependency.ts';
import type { Tds, Token } from '../../tds/tds.ts';
import { writeBlocks } from './blocks.ts';
import { prefixBeside, writeKeys } from './keys.ts';
import { EMPTY } from './rows.ts';
import { hasGivenTags, tagOf, type Annotation } from './tokens.ts';
import { universalLinks, universalTags } from './universal.ts';

export const HEAD_CHOICES = ['source', 'tds'] as const;
/** Whose heads to write for a sentence that came with some. */
export type Heads = (typeof HEAD_CHOICES)[number];

function givenUpos({ tag, source }: Token): string | undefined {
  return source?.upos ?? (isUpos(tag) ? tag : undefined);
}

/** A candidate without a structure, as it came. */
export function annotateTree(tree: DependencyTree): Annotation[] {
  return tree.map((word) => {
    const { xpos = EMPTY, head, relation } = word.source;
    return { upos: givenUpos(word) ?? word.tag, xpos, head, relation, keys: '' };
  });
}

export function annotateStructure(tds: Tds, heads: Heads): Annotation[] {
  const { words } = tds;
  const tokens: readonly Token[] = words;
  const tree = heads === 'source' && hasHeads(tokens) ? tokens : undefined;
  const tagged = tree !== undefined || words.some(hasGivenTags);
  let guessed: string[] | undefined;
  const tags = words.map((word, w) => {
    const given = hasGivenTags(word) ? givenUpos(word) : undefined;
    // Beside Stemma's heads, the tags are universal ones too.
    if (given !== undefined && (tree || isUpos(given))) return given;
    return (guessed ??= universalTags(tds))[w];
  });
  const links = tree?.map(({ source }) => source) ?? universalLinks(tds, tags);
  const keys = writeBlocks(tds);
  if (tagged) keys[0].set('Given', tree ? 'all' : 'tags');
  const prefix = prefixBeside(words.map(({ source }) => source?.misc));
  return words.map((word, w) => {
    const tag = word.tag.trim().replace(/[\s\p{Cc}]+/gu, '_') || EMPTY;
    const xpos = hasGivenTags(word) ? (word.source?.xpos ?? EMPTY) : tag;
    if (tagged && tagOf(tags[w], xpos) !== tag) keys[w].set('Tag', tag);
    const { head, relation } = links[w];
    return { upos: tags[w], xpos, head, relation, keys: writeKeys(keys[w], prefix) };
  });
}
