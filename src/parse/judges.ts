// What a sentence is scored with: its language's network, and counts only if they are of that language.
import * as v from 'valibot';
import { readContainer } from '../learn/container.ts';
import { GRAMMAR_FORMAT, NUCLEUS_FORMAT } from '../learn/file-formats.ts';
import { readNetwork } from '../learn/network/file.ts';
import type { Network } from '../learn/network/network.ts';
import { countsEnglish } from '../rerank/familiarity.ts';
import { NO_COUNTS, type Judge } from '../rerank/judge.ts';
import type { ScorerName } from '../rerank/scorer-names.ts';
import { isOurs, languageName } from './language-names.ts';
import { languageOf, parserFile } from './languages.ts';

/** Reads the file that ships at `path`, once for each way of reading it. */
type Open = <T>(path: string, read: (bytes: Uint8Array) => T) => T | Promise<T>;

/** The judge of a language before its network has come, and all that the counted scorers need. */
export function countedJudge(model: Judge, language = 'en'): Judge {
  if (language === 'en' || (model.own && !countsEnglish(model))) return model;
  const name = languageName(language);
  const advice = 'Train a model on your own treebank or corrections.';
  const lack = isOurs(language)
    ? `Stemma has no counts for ${name}, so only “combined” can score it. ${advice}`
    : `This seems to be ${name}, which Stemma has no model for, so it is not judged. ${advice}`;
  return { ...NO_COUNTS, lack };
}

/** Only the network's sections are unpacked. */
const READERS = {
  treegram: (bytes: Uint8Array) => readNetwork(readContainer(GRAMMAR_FORMAT, v.unknown(), bytes)),
  nucleus: (bytes: Uint8Array) => readNetwork(readContainer(NUCLEUS_FORMAT, v.unknown(), bytes)),
};

/** From the file of the language's default parser, which is the likeliest to be at hand. */
export async function loadNetwork(open: Open, code = 'en'): Promise<Network | undefined> {
  if (!isOurs(code)) return undefined;
  const language = languageOf(code);
  return open(parserFile(language.defaultParser, language), READERS[language.defaultParser]);
}

/** `model` is the user's, marked as their own, or else the one that ships. */
export async function loadJudge(
  open: Open,
  model: Judge,
  scorer: ScorerName,
  language?: string,
): Promise<Judge> {
  const network = scorer === 'combined' ? await loadNetwork(open, language) : undefined;
  return { ...countedJudge(model, language), network };
}
