import { toSentence, type Parse } from '../document/entry.ts';
import type { Sentence } from '../document/sentence.ts';
import { NUCLEUS_PATH, readNucleusModel, writeNucleusModel } from '../parse/nucleus/file.ts';
import type { NucleusModel } from '../parse/nucleus/model.ts';
import { parseNucleus } from '../parse/nucleus/parse.ts';
import { needsPieces as nucleusNeedsPieces } from '../parse/nucleus/pieces.ts';
import { probabilityTable as tableOf, type ProbabilityTable } from '../parse/nucleus/table.ts';
import { trainNucleus } from '../parse/nucleus/train.ts';
import { parseAround } from '../parse/treegram/keep.ts';
import { needsPieces, parseSentence } from '../parse/treegram/pipeline.ts';
import { untagged, type Tds, type Token } from '../tds/tds.ts';
import { loadOnce } from './assets.ts';
import { activeModel, shippedGrammar } from './models.ts';
import { throttle, type Report } from './progress.ts';

export type ParserName = 'treegram' | 'nucleus' | 'both';

const shippedNucleus = loadOnce(NUCLEUS_PATH, readNucleusModel);
const drafters = new Map<string, NucleusModel>();

function sentenceOf(parses: readonly Parse[], comments: string[] = []): Sentence {
  return toSentence({ comments, parses });
}

/** Downloads what a parser needs, the first time. */
export async function loadParser(parser: ParserName, report: Report): Promise<void> {
  const tell = (detail: string): Report => throttle((progress) => report({ ...progress, detail }));
  if (parser !== 'nucleus') await shippedGrammar(tell('loading the grammar'));
  if (parser !== 'treegram') await shippedNucleus(tell('loading the nucleus model'));
}

export async function parse(
  words: readonly string[],
  parser: ParserName,
  k: number,
): Promise<Sentence> {
  const parses: Parse[] = [];
  if (parser !== 'nucleus')
    parses.push(...parseSentence(await shippedGrammar(), await activeModel(), words, k));
  if (parser !== 'treegram')
    parses.push(...parseNucleus(await shippedNucleus(), words.map(untagged), { k }));
  const pieces = (parser === 'treegram' ? needsPieces : nucleusNeedsPieces)(words);
  return sentenceOf(parses, pieces ? ['This sentence is long, and was parsed in pieces.'] : []);
}

export async function parseKeeping(
  tds: Tds,
  kept: readonly number[],
  k: number,
): Promise<Sentence> {
  return sentenceOf(parseAround(await shippedGrammar(), await activeModel(), tds, kept, k));
}

export function trainDrafter(structures: readonly Tds[], report?: Report): Uint8Array {
  const tell = report && throttle(report);
  return writeNucleusModel(
    trainNucleus(structures, { onProgress: (done, total) => void tell?.({ done, total }) }),
  );
}

/** Keeps a trained model under an id, in place of the one that had it. */
export function keepDrafter(id: string, bytes: Uint8Array): void {
  drafters.set(id, readNucleusModel(bytes));
}

async function nucleusModel(drafter: string): Promise<NucleusModel> {
  return drafters.get(drafter) ?? shippedNucleus();
}

export async function draft(
  tokens: readonly Token[],
  drafter: string,
  k: number,
): Promise<Sentence> {
  return sentenceOf(parseNucleus(await nucleusModel(drafter), tokens, { k }));
}

/** By the drafter if one is kept under that id, and otherwise by the model that ships. */
export async function nucleusTable(tds: Tds, drafter: string): Promise<ProbabilityTable> {
  return tableOf(await nucleusModel(drafter), tds);
}
