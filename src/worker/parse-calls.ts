import { analyse, toSentence, type Parse } from '../document/entry.ts';
import type { Sentence } from '../document/sentence.ts';
import { languageOf, parserFile } from '../parse/languages.ts';
import { loadParser } from '../parse/load.ts';
import { PARSER_NAMES, wordsFor, type Parser, type ParserName } from '../parse/parser.ts';
import { readNucleusModel, writeNucleusModel } from '../parse/nucleus/file.ts';
import type { NucleusModel } from '../parse/nucleus/model.ts';
import { parseNucleus } from '../parse/nucleus/parse.ts';
import { probabilityTable, type ProbabilityTable } from '../parse/nucleus/table.ts';
import { trainNucleus } from '../parse/nucleus/train.ts';
import { parseAround } from '../parse/treegram/keep.ts';
import { withColumns } from '../document/carry.ts';
import type { Tds, Token } from '../tds/tds.ts';
import { loadOnce } from './assets.ts';
import { activeModel, shippedGrammar } from './models.ts';
import { throttle, type Report } from './progress.ts';

export type ParserPreference = ParserName | 'both';

const LOADING = { treegram: 'loading the grammar', nucleus: 'loading the nucleus model' };
const drafters = new Map<string, NucleusModel>();

function sentenceOf(
  tokens: readonly Token[],
  parses: readonly Parse[],
  comments: string[] = [],
): Sentence {
  return toSentence({ comments, parses, tds: withColumns(analyse(parses[0]).tds, tokens) });
}

async function parsersFor(choice: ParserPreference, report?: Report): Promise<Parser[]> {
  const parsers: Parser[] = [];
  for (const name of choice === 'both' ? PARSER_NAMES : [choice]) {
    const tell = report && throttle((progress) => report({ ...progress, detail: LOADING[name] }));
    parsers.push(
      await loadParser(name, {
        open: (path, read) => loadOnce(path, read, tell),
        reranker: activeModel,
      }),
    );
  }
  return parsers;
}

/** Downloads what a parser needs, the first time. Returns the language's files, to be kept. */
export async function prepareParser(choice: ParserPreference, report: Report): Promise<string[]> {
  await parsersFor(choice, report);
  return Object.values(languageOf().files);
}

export async function parseWords(
  tokens: readonly Token[],
  choice: ParserPreference,
  k: number,
): Promise<Sentence> {
  const parsers = await parsersFor(choice);
  const words = wordsFor(parsers[0], tokens);
  const parses = parsers.flatMap((parser) => parser.parse(words, k));
  const cut = parsers.some(({ longest }) => words.length > longest);
  return sentenceOf(words, parses, cut ? ['This sentence is long, and was parsed in pieces.'] : []);
}

export async function parseKeeping(
  tds: Tds,
  kept: readonly number[],
  k: number,
): Promise<Sentence> {
  return sentenceOf(
    tds.words,
    parseAround(await shippedGrammar(), await activeModel(), tds, kept, k),
  );
}

export function trainDrafter(structures: readonly Tds[], report?: Report): Uint8Array {
  const tell = report && throttle(report);
  return writeNucleusModel(
    trainNucleus(structures, {
      onProgress: (share) => void tell?.({ done: Math.floor(100 * share), total: 100 }),
    }),
  );
}

/** Keeps a trained model under an id, in place of the one that had it. */
export function keepDrafter(id: string, bytes: Uint8Array): void {
  drafters.set(id, readNucleusModel(bytes));
}

async function nucleusModel(drafter: string): Promise<NucleusModel> {
  return drafters.get(drafter) ?? loadOnce(parserFile('nucleus'), readNucleusModel);
}

export async function draft(
  tokens: readonly Token[],
  drafter: string,
  k: number,
): Promise<Sentence> {
  return sentenceOf(tokens, parseNucleus(await nucleusModel(drafter), tokens, { k }));
}

/** By the drafter if one is kept under that id, and otherwise by the model that ships. */
export async function nucleusTable(tds: Tds, drafter: string): Promise<ProbabilityTable> {
  return probabilityTable(await nucleusModel(drafter), tds);
}
