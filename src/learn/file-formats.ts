// The kinds of model file. They stand together so that each reader can name another's file.

export interface ModelFormat {
  /** The first word of the file. */
  readonly name: string;
  readonly version: number;
  /** For messages: what such a file is, what it is for, and a sentence on how to make one. */
  readonly noun: string;
  readonly use: string;
  readonly advice: string;
}

export const MODEL_FORMAT: ModelFormat = {
  name: 'stemma-model',
  version: 2,
  noun: 'model',
  use: 'ranking candidates',
  advice: 'Make one with “stemma train”, or on the Models page.',
};

export const GRAMMAR_FORMAT: ModelFormat = {
  name: 'stemma-grammar',
  version: 2,
  noun: 'grammar',
  use: '“stemma parse --grammar FILE”',
  advice: 'Make one with “stemma train --parser treegram”.',
};

/** Its tables hold hashes of events, so a change to any of those needs a new version. */
export const NUCLEUS_FORMAT: ModelFormat = {
  name: 'stemma-nucleus',
  version: 2,
  noun: 'nucleus model',
  use: '“stemma parse --parser nucleus --model FILE”',
  advice: 'Make one with “stemma train --parser nucleus”.',
};

export const FORMATS = [MODEL_FORMAT, GRAMMAR_FORMAT, NUCLEUS_FORMAT];
