// Apart from the scorers themselves, so that a menu can list them without loading them.
export const SCORER_NAMES = ['parser', 'paper', 'poster', 'pcfg', 'tds', 'combined'] as const;
export type ScorerName = (typeof SCORER_NAMES)[number];

export const DEFAULT_SCORER: ScorerName = 'combined';

export const SCORER_DESCRIPTIONS: Readonly<Record<ScorerName, string>> = {
  parser: 'The order of the input',
  paper: 'The model of the 2010 paper, as published',
  poster: 'The paper’s model with the poster’s tagging and chunking',
  pcfg: 'The paper’s baseline, a plain treebank grammar',
  tds: 'The generative model mended; needs no tree and no parser score',
  combined: 'The parser’s order with a network’s judgement of links, words and phrases',
};

/** The shipped model, within public/. */
export const DEFAULT_MODEL_PATH = 'models/default.bin';
