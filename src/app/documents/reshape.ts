// The sentences that a copy, a split or a merge makes, with the trees, ids and comments that still fit.
import { sameLeaves } from '../../document/carry.ts';
import type { Candidate, Sentence } from '../../document/sentence.ts';
import { compact } from '../../base/compact.ts';
import { mergeStructures, splitStructure } from '../../edit/extent.ts';
import { commentValue } from '../../formats/conllu/comments.ts';
import { hasHeads } from '../../tds/dependency.ts';
import { sentenceText, untagged, type Tds } from '../../tds/tds.ts';
import { readBrackets, writeBrackets } from '../../tree/brackets.ts';
import { leavesOf, phrase, sliceOf, type Tree } from '../../tree/tree.ts';

export type Analysed = Sentence & { readonly tds: Tds };

/** Comments that tell where a sentence stands in its file, and so are true of no other. */
const OF_PLACE = /^#?\s*(sent_id|parallel_id|newdoc|newpar|global\.\S+)\b/;

/** The comments, with another value for any that has this key. With no value it is dropped. */
export function restated(comments: readonly string[], key: string, value?: string): string[] {
  return comments.flatMap((comment) => {
    const old = commentValue(comment, key);
    if (old === undefined || old === value) return comment;
    return value === undefined ? [] : `${key} = ${value}`;
  });
}

/** The chosen tree, if it has the sentence's words. */
function treeOf({ candidates, chosen, tds }: Analysed): Tree | undefined {
  const text = candidates.at(chosen)?.tree;
  const tree = text === undefined ? undefined : readBrackets(text);
  const leaves = tree ? leavesOf(tree).map(({ word }) => untagged(word)) : [];
  return sameLeaves(leaves, tds.words) ? tree : undefined;
}

/** The other candidates were analyses of other words, and are left behind. */
function withWords(sentence: Sentence, tds: Tds, tree?: Tree): Sentence {
  const tokens = tds.words.map(({ form, tag, lemma, features, space, source }) =>
    compact({ form, tag, lemma, features, space, source }),
  );
  const dependencies = hasHeads(tokens) ? tokens : undefined;
  const candidate: Candidate = compact({ tree: tree && writeBrackets(tree), dependencies });
  return {
    ...sentence,
    comments: restated(restated(sentence.comments, 'constituency'), 'text', sentenceText(tds)),
    candidates: tree || dependencies ? [candidate] : [],
    chosen: 0,
    tds,
    status: sentence.status === 'flagged' ? 'flagged' : 'edited',
  };
}

export function copyOf(sentence: Sentence): Sentence {
  const comments = sentence.comments.filter((comment) => !OF_PLACE.test(comment));
  return compact({ ...sentence, id: sentence.id && `${sentence.id}-copy`, comments });
}

/** The first part keeps the id and the comments. */
export function splitSentence(sentence: Analysed, position: number): Sentence[] {
  const [before, after] = splitStructure(sentence.tds, position);
  const tree = treeOf(sentence);
  const second = compact({
    ...sentence,
    id: sentence.id && `${sentence.id}b`,
    comments: [],
    note: '',
  });
  return [
    withWords(sentence, before, tree && sliceOf(tree, 0, position)),
    withWords(second, after, tree && sliceOf(tree, position, Infinity)),
  ];
}

export function mergeSentences(first: Analysed, second: Analysed): Sentence {
  const [left, right] = [treeOf(first), treeOf(second)];
  const tree =
    left && right && phrase(left.label === right.label ? left.label : 'X', [left, right]);
  const whole = {
    ...first,
    comments: [...first.comments, ...restated(copyOf(second).comments, 'text')],
    note: [first.note, second.note].filter(Boolean).join('\n'),
    status: second.status === 'flagged' ? second.status : first.status,
  };
  return withWords(whole, mergeStructures(first.tds, second.tds), tree);
}
