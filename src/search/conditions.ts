// Each condition picks, in one pass over a sentence, all the blocks that meet it.
import { NO_BLOCK, type Block, type Role, type Tds, type Word } from '../tds/tds.ts';
import { isBuiltIn } from '../tds/labels.ts';
import {
  blockFunctions,
  isTransferred,
  junctionSizes,
  transferrers,
  transfers,
} from './features.ts';
import { isStemmed, normalFrame, usesOf, verbKey, type Use } from './frames.ts';
import type { Picks } from './picks.ts';
import type { Condition, ValueCondition, WORD_KEYS } from './query.ts';
import { stemOf } from './stems.ts';
import { wildcardTest } from './wildcard.ts';

interface Filter {
  /** Sets the picks of the blocks that meet the condition. */
  readonly pick: (tds: Tds, picks: Picks) => void;
  /** Whether a word of a picked block is one that was asked for. */
  readonly lights?: (word: Word, tds: Tds) => boolean;
}

const TEXTS: Record<(typeof WORD_KEYS)[number], (word: Word) => string | undefined> = {
  word: ({ form }) => form,
  lemma: ({ lemma }) => lemma,
  tag: ({ tag }) => tag,
  feature: ({ features }) => features,
  relation: ({ source }) => source?.relation,
};

export function describesWord(condition: Condition): condition is ValueCondition {
  return condition.key in TEXTS;
}

function wordTest({ key, values }: ValueCondition): (word: Word) => boolean {
  const [textOf, fits] = [TEXTS[key as keyof typeof TEXTS], wildcardTest(values)];
  return (word) => {
    const text = textOf(word);
    if (text === undefined) return false;
    return key === 'feature' ? featureNames(text).some(fits) : fits(text);
  };
}

/** `Case=Acc,Nom` answers to `Case`, `Case=Acc`, `Case=Nom`, `Acc` and `Nom`. */
function featureNames(features: string): string[] {
  return features.split('|').flatMap((feature) => {
    const [name, values = ''] = feature.split('=');
    return [feature, name, ...values.split(',').flatMap((value) => [value, `${name}=${value}`])];
  });
}

/** `fellows` are the pattern's conditions on the same word. */
export function filterFor(condition: ValueCondition, fellows: ValueCondition[]): Filter {
  const { key, values } = condition;
  switch (key) {
    case 'word':
    case 'lemma':
    case 'tag':
    case 'feature':
    case 'relation': {
      const tests = [condition, ...fellows].map(wordTest);
      return byWord(tests.length === 1 ? tests[0] : (word) => tests.every((test) => test(word)));
    }
    case 'functional':
    case 'conjunction':
      return byRole(key, values);
    case 'transferrer': {
      const fits = wildcardTest(values);
      return { ...byFeature(transferrers, (text) => text !== '' && fits(text)), lights: transfers };
    }
    case 'function':
      return byFunction(values);
    case 'verb': {
      const [fits, stems] = [wildcardTest(values), values.map((v) => stemOf(v.toLowerCase()))];
      const named = (word: Word): boolean =>
        isStemmed(word) && !values.some((value) => value.includes('*'))
          ? stems.includes(verbKey(word))
          : fits(word.lemma ?? word.form);
      return byUse(({ word }) => named(word));
    }
    case 'frame': {
      const fits = wildcardTest(values.map(normalFrame));
      return byUse(({ frame }) => fits(frame));
    }
    case 'category':
      return byBlock((block) => values.includes(block.original) || values.includes(block.derived));
    case 'original':
    case 'derived':
      return byBlock((block) => values.includes(block[key]));
    case 'transference':
      return byBlock((block) => values.some((value) => hasTransference(block, value)));
    case 'junction': {
      const ranges = values.map(sizeRange);
      const fits = (size: number): boolean =>
        size > 0 && ranges.some(([least, most]) => least <= size && size <= most);
      return byFeature(junctionSizes, fits);
    }
    case 'is':
      return byBlock((block) => values.some((kind) => isKind(block, kind)));
  }
}

function byFeature<T>(featuresOf: (tds: Tds) => readonly T[], test: (of: T) => boolean): Filter {
  const pick = (tds: Tds, picks: Picks): void => {
    const features = featuresOf(tds);
    for (let b = 0; b < features.length; b++) if (test(features[b])) picks[b] = 1;
  };
  return { pick };
}

function byBlock(test: (block: Block) => boolean): Filter {
  return byFeature((tds) => tds.blocks, test);
}

function byWord(test: (word: Word) => boolean): Filter {
  const pick = (tds: Tds, picks: Picks): void => {
    for (const word of tds.words) if (test(word)) picks[word.block] = 1;
  };
  return { pick, lights: test };
}

/** `function:of` was once short for `functional:of`, and still finds that word. */
function byFunction(values: readonly string[]): Filter {
  const fits = wildcardTest(values);
  const words = byRole(
    'functional',
    values.filter((value) => !value.includes('*')),
  );
  const own = byFeature(blockFunctions, (name) => name !== undefined && fits(name));
  if (values.some(isBuiltIn)) return own;
  return { ...words, pick: (tds, picks) => [own, words].forEach(({ pick }) => pick(tds, picks)) };
}

function byUse(test: (use: Use) => boolean): Filter {
  const pick = (tds: Tds, picks: Picks): void => {
    for (const use of usesOf(tds)) if (test(use)) picks[use.block] = 1;
  };
  return { pick };
}

function byRole(role: Role, values: readonly string[]): Filter {
  const fits = wildcardTest(values);
  return byWord((word) => word.role === role && fits(word.form));
}

/** `*` stands for any other category, so `*>J` finds only blocks that are transferred. */
function hasTransference(block: Block, value: string): boolean {
  const from = value[0] === '*' ? isTransferred(block) : value[0] === block.original;
  return from && (value[2] === '*' ? isTransferred(block) : value[2] === block.derived);
}

function sizeRange(value: string): [least: number, most: number] {
  if (value === '*') return [0, Infinity];
  const [least, most = least] = value.split('-').map((part) => parseInt(part));
  return [least, value.endsWith('+') ? Infinity : most];
}

function isKind(block: Block, kind: string): boolean {
  if (kind === 'root') return block.parent === NO_BLOCK;
  if (kind === 'conjunct') return block.conjunct;
  return kind === 'junction' ? block.kind === 'junction' : isTransferred(block);
}
