import { convertDependencies } from '../../../src/convert/ud/convert.ts';
import type { DependencyTree } from '../../../src/tds/dependency.ts';
import { notate } from '../../support/notation.ts';

/** Each word is `form/TAG/relation/head`, then features, then a lemma. Heads count from 1. */
export function treeOf(sentence: string): DependencyTree {
  return sentence
    .trim()
    .split(/\s+/)
    .map((word) => {
      const [form, tags, relation, head, features, lemma] = word.split('/');
      const [tag, xpos] = tags.split('+');
      return {
        form,
        tag,
        ...(features && { features }),
        ...(lemma && { lemma }),
        // Japanese has no spaces.
        ...(/[\p{sc=Han}\p{sc=Hiragana}]/u.test(form) && { space: '' }),
        source: { head: Number(head) - 1, relation, ...(xpos && { xpos }) },
      };
    });
}

export function converted(sentence: string): string {
  return notate(convertDependencies(treeOf(sentence)));
}
