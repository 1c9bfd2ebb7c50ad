// The library: `import { read, convert, score, draw } from 'stemma'`. See docs/api.md.
import { openAsset } from '#assets';
import { fetchOnce } from './base/fetched.ts';
import type { ConvertOptions } from './convert/penn/convert.ts';
import { stack } from './diagram/compose.ts';
import type { PrintOptions } from './diagram/palette.ts';
import { drawSheets, type SheetOptions } from './diagram/sheets/sheets.ts';
import { toSvg } from './diagram/svg.ts';
import { asCandidates } from './document/candidates.ts';
import { analyse, analysisOf, sentenceWith, toSentence } from './document/entry.ts';
import type { Analysis, Entry } from './document/entry.ts';
import { describeProblem } from './document/problem.ts';
import { readText } from './formats/read/read.ts';
import { writeDocument } from './formats/writer.ts';
import { writerFor, type TextFormat, type WriteOptions } from './formats/writers.ts';
import { scoresOf, sumTallies, tally, type Scores } from './metrics/scores.ts';
import { sameWords, wordsOf } from './document/pairs.ts';
import { detect } from './parse/detect/sample.ts';
import type { Detection } from './parse/language-names.ts';
import type { ParserHost } from './parse/load.ts';
import type { ParseOptions, ParserName } from './parse/parser.ts';
import type { ScoredCandidate } from './parse/score-entry.ts';
import { readModel } from './rerank/file.ts';
import type { Model } from './rerank/model.ts';
import { DEFAULT_MODEL_PATH, DEFAULT_SCORER, SCORER_NAMES } from './rerank/scorer-names.ts';
import type { ScorerName } from './rerank/scorer-names.ts';
import type { Score } from './rerank/scorers.ts';
import { compileQuery } from './search/match.ts';
import { parseQuery } from './search/parse.ts';
import type { Tds } from './tds/tds.ts';
import { InputError } from './base/input-error.ts';

export { InputError };
export type { Analysis, Entry, Model, Score, ScorerName, Scores, Tds, TextFormat };
export type { Detection, ParseOptions, ParserName, ScoredCandidate, WriteOptions };
export type { Problem } from './document/problem.ts';
export type { Block, Category, Role, Word } from './tds/tds.ts';
export type { Tree } from './tree/tree.ts';

/** One sentence: text in any form that {@link read} takes, an entry that it gave, or a structure. */
export type SentenceInput = string | Entry | Tds;

export interface ReadOptions {
  /** The name that messages give the text. */
  readonly name?: string;
  /** How to take unscored trees that repeat the same words. By default Stemma guesses. */
  readonly repeats?: 'sentences' | 'candidates' | 'guess';
  /** Start each CoNLL-U sentence that has no blocks from a flat structure, whatever its heads. */
  readonly flat?: boolean;
}

/**
 * Reads trees, k-best lists, JSON, XML or CoNLL-U, and recognises which it is. A bad sentence keeps
 * its place, as an entry with a `problem`.
 * @throws {InputError} if the text holds no tree, or is damaged JSON.
 */
export function read(
  text: string,
  { name = 'The text', repeats, flat }: ReadOptions = {},
): Entry[] {
  return readText(text, name, { repeats, flat }).entries;
}

/**
 * The Tesnière Dependency Structure of one sentence; for a k-best list, that of its first choice.
 * @throws {InputError} if the sentence is bad, or the text holds more than one.
 */
export function convert(sentence: SentenceInput, options?: ConvertOptions): Tds {
  return soundAnalysisOf(entryOf(sentence), options).tds;
}

export interface ModelSource {
  /**
   * Where to fetch the files of `stemma/models/`: the address of a copy of that folder, or a function
   * from a file's name to its address. A browser needs it; Node by default reads the package's own.
   */
  readonly models?: string | ((name: string) => string);
}

/**
 * Splits plain text into sentences and parses each.
 * @throws {InputError} if the text has no words, an option is wrong, or `auto` finds a language that Stemma lacks.
 */
export async function parse(
  text: string,
  options: ParseOptions & ModelSource = {},
): Promise<Entry[]> {
  const { parseText } = await import('./parse/parse-text.ts');
  const open = openerOf(options.models);
  return parseText(text, options, { open, reranker: () => open(DEFAULT_MODEL_PATH, readModel) });
}

/** The language of a text, whether Stemma parses it or not. One that leaves it open is `expected`. */
export function detectLanguage(text: string, expected = 'en'): Promise<Detection> {
  return detect(text, expected);
}

/**
 * One sentence that has these analyses of the same words, such as two parsers', as its candidates.
 * @throws {InputError} if there are none, or their words differ.
 */
export function combine(analyses: readonly SentenceInput[]): Entry {
  const entries = analyses.map(entryOf);
  if (entries.length === 0) throw new InputError('There are no analyses to combine.');
  const [first, ...others] = entries.filter(({ problem }) => !problem).map(wordsOf);
  if (others.some((words) => !sameWords(first, words)))
    throw new InputError('The analyses do not line up: their words differ.');
  return asCandidates(entries);
}

export interface ScoreOptions extends ModelSource {
  /** By default `combined`. */
  readonly scorer?: ScorerName;
  /** By default the one that ships with Stemma. */
  readonly model?: Model;
  /** An ISO 639-1 code. By default the sentence's own, or the one that its words seem to be in. */
  readonly language?: string;
}

/**
 * Scores the candidates of one sentence, and returns them best first.
 * @throws {InputError} if the scorer knows nothing of the sentence's language.
 */
export async function score(
  sentence: SentenceInput,
  { scorer = DEFAULT_SCORER, model, models, language }: ScoreOptions = {},
): Promise<ScoredCandidate[]> {
  if (!SCORER_NAMES.includes(scorer))
    throw new InputError(`There is no scorer “${scorer}”. Choose from ${SCORER_NAMES.join(', ')}.`);
  const entry = entryOf(sentence);
  const parses = entry.parses.length > 0 ? entry.parses : [{ tds: convert(entry) }];
  const analyses = parses.map((parse) => analyse(parse));
  const { scoreEntry } = await import('./parse/score-entry.ts');
  const open = openerOf(models);
  const counts = model ? { ...model, own: true } : await open(DEFAULT_MODEL_PATH, readModel);
  const hasFiles = openAsset !== null || models !== undefined;
  return scoreEntry(entry, analyses, { counts, scorer, language, open: hasFiles ? open : null });
}

/**
 * Opens a model file, as `stemma train` writes it.
 * @throws {InputError} if it is damaged or of a newer version.
 */
export function loadModel(bytes: Uint8Array): Model {
  return readModel(bytes);
}

export interface DrawOptions extends SheetOptions, PrintOptions {}

/**
 * The diagram of one sentence, as a standalone SVG. If it needs several pages, they are one below
 * another.
 * @throws {InputError} if its phrase-structure tree is asked for, and it has none.
 */
export function draw(sentence: SentenceInput, options: DrawOptions = {}): string {
  const { sheets } = drawSheets([soundAnalysisOf(entryOf(sentence))], options);
  return toSvg({ ...stack(sheets.map((figure) => ({ figure }))), title: sheets[0].title }, options);
}

/** The sentences as a document in one of Stemma's formats. */
export function write(
  sentences: readonly SentenceInput[],
  format: TextFormat,
  options?: WriteOptions,
): string {
  const document = sentences.map((sentence) => toSentence(entryOf(sentence)));
  return writeDocument(writerFor(format, options), '', document);
}

/**
 * F, UAS, BDS, BAS and JDS, in percent, over sentences that are paired by their order.
 * @throws {InputError} if the lists do not line up, or a gold sentence is bad.
 */
export function evaluate(gold: readonly SentenceInput[], test: readonly SentenceInput[]): Scores {
  if (gold.length !== test.length)
    throw new InputError(`The gold has ${gold.length} sentences, and the test ${test.length}.`);
  const tallies = gold.map(entryOf).map((entry, i) => {
    const analysis = soundAnalysisOf(entry);
    const other = entryOf(test[i]);
    if (!other.problem && !sameWords(wordsOf(entry), wordsOf(other)))
      throw new InputError(`Sentence ${i + 1} does not line up: its words differ.`);
    return tally(analysis, analysisOf(other));
  });
  return scoresOf(sumTallies(tallies));
}

/**
 * The sentences that a query finds: each one's place in the list, from 0, and its blocks that match.
 * @throws {InputError} if the query cannot be read.
 */
export function search(
  sentences: readonly SentenceInput[],
  query: string,
): { index: number; blocks: number[] }[] {
  const matchOf = compileQuery(parseQuery(query));
  return sentences.map(entryOf).flatMap((entry, index) => {
    const match = matchOf(sentenceWith([], entry));
    return match ? { index, blocks: match.blocks } : [];
  });
}

function entryOf(sentence: SentenceInput): Entry {
  if (typeof sentence !== 'string')
    return 'blocks' in sentence ? { comments: [], parses: [], tds: sentence } : sentence;
  const entries = read(sentence);
  if (entries.length === 1) return entries[0];
  throw new InputError(`The text holds ${entries.length} sentences. Use read, and pass each one.`);
}

function soundAnalysisOf(entry: Entry, options?: ConvertOptions): Analysis {
  const analysis = analysisOf(entry, options);
  if (analysis) return analysis;
  const { problem } = entry;
  throw new InputError(problem ? describeProblem(problem) : 'The sentence has no analysis.');
}

function openerOf(models: ModelSource['models']): ParserHost['open'] {
  return (path, read) => {
    const name = path.replace('models/', '');
    if (typeof models === 'function') return fetchOnce(models(name), read);
    if (models !== undefined)
      return fetchOnce(`${String(models).replace(/\/$/, '')}/${name}`, read);
    if (openAsset) return openAsset(path, read);
    throw new InputError(
      `Serve stemma/${path}, and give its folder’s address as the option “models”.`,
    );
  };
}
