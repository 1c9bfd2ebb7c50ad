import { InputError } from '../base/input-error.ts';
import { analyse, toSentence, type Parse } from '../document/entry.ts';
import type { Sentence } from '../document/sentence.ts';
import { isOurs, languageName } from '../parse/language-names.ts';
import { languageOf, parserFile } from '../parse/languages.ts';
import { loadParser, type ParserHost } from '../parse/load.ts';
import { PARSER_NAMES, wordsFor, type Parser, type ParserName } from '../parse/parser.ts';
import { readNucleusModel, writeNucleusModel } from '../parse/nucleus/file.ts';
import { parseNucleusAround } from '../parse/nucleus/keep.ts';
import type { NucleusModel } from '../parse/nucleus/model.ts';
import { parseNucleus } from '../parse/nucleus/parse.ts';
import { probabilityTable, type ProbabilityTable } from '../parse/nucleus/table.ts';
import { trainNucleus } from '../parse/nucleus/train.ts';
import { textTokens, tokenOf } from '../parse/text/tokens.ts';
import { parseAround } from '../parse/treegram/keep.ts';
import { withColumns } from '../document/carry.ts';
import type { Tds, Token } from '../tds/tds.ts';
import { addressOf, fromCache, keepOffline, loadOnce } from './assets.ts';
import { activeModel, shippedGrammar } from './models.ts';
import { throttle, type Report } from './progress.ts';

export type ParserPreference = ParserName | 'both';

/** `words` are parsed as they are. What is `written` is first split by the language's rules. */
export type Parsable =
  { readonly words: readonly Token[] } | { readonly written: readonly Token[] | string };

const drafters = new Map<string, NucleusModel>();

function sentenceOf(
  tokens: readonly Token[],
  parses: readonly Parse[],
  comments: string[] = [],
): Sentence {
  return toSentence({ comments, parses, tds: withColumns(analyse(parses[0]).tds, tokens) });
}

/** A language that lacks the preferred parser gets its own. */
async function parsersFor(
  choice: ParserPreference,
  code: string,
  report?: Report,
): Promise<Parser[]> {
  const language = languageOf(code);
  const names = PARSER_NAMES.filter(
    (name) => language.files[name] && [name, 'both'].includes(choice),
  );
  const parsers: Parser[] = [];
  for (const name of names.length > 0 ? names : [language.defaultParser]) {
    const detail = `loading the ${language.name} ${name === 'treegram' ? 'grammar' : 'model'}`;
    const tell = report && throttle((progress) => report({ ...progress, detail }));
    const open: ParserHost['open'] = (path, read) => loadOnce(path, read, tell);
    parsers.push(await loadParser(name, { open, reranker: activeModel }, language));
  }
  return parsers;
}

export function keepParsers(language: string): void {
  for (const path of Object.values(languageOf(language).files)) void keepOffline(path);
}

/** Downloads what a parser needs, the first time, and keeps the language for use offline. */
export async function prepareParser(
  choice: ParserPreference,
  language: string,
  report: Report,
): Promise<void> {
  await parsersFor(choice, language, report);
  keepParsers(language);
}

const warm = new Set<string>();

/**
 * Opens a parser and tries it once, as its first sentence takes many times as long as the others.
 * It downloads nothing, which would go unseen. Says whether it did anything.
 */
export async function warmParser(choice: ParserPreference, language: string): Promise<boolean> {
  const files = Object.values(languageOf(language).files);
  const cached = await Promise.all(files.map((path) => fromCache(addressOf(path))));
  if (cached.includes(undefined) || warm.has(`${choice} ${language}`)) return false;
  warm.add(`${choice} ${language}`);
  await parseWords({ written: 'Anna and Tom saw a taxi in Rome.' }, choice, 1, language);
  return true;
}

export async function parseWords(
  given: Parsable,
  choice: ParserPreference,
  k: number,
  language = 'en',
): Promise<Sentence> {
  const parsers = await parsersFor(choice, language);
  const tokensOf = (written: readonly Token[] | string): readonly Token[] =>
    typeof written === 'string' ? textTokens(written, parsers[0].textRules).map(tokenOf) : written;
  const words = 'words' in given ? given.words : wordsFor(parsers[0], tokensOf(given.written));
  const parses = parsers.flatMap((parser) => parser.parse(words, k));
  const cut = parsers.some(({ longest }) => words.length > longest);
  const comments = cut ? ['This sentence is long, and was parsed in pieces.'] : [];
  return { language, ...sentenceOf(words, parses, comments) };
}

export async function parseKeeping(
  tds: Tds,
  kept: readonly number[],
  k: number,
  language = 'en',
): Promise<Sentence> {
  const parses =
    language === 'en'
      ? parseAround(await shippedGrammar(), await activeModel(), tds, kept, k)
      : parseNucleusAround(await nucleusModel('', language), tds, kept, k);
  return sentenceOf(tds.words, parses);
}

/** It goes on from the language's model, if one ships. */
export async function trainDrafter(
  structures: readonly Tds[],
  report?: Report,
  language = '',
): Promise<Uint8Array> {
  const tell = report && throttle(report);
  return writeNucleusModel(
    trainNucleus(structures, {
      from: isOurs(language) ? await nucleusModel('', language) : undefined,
      onProgress: (share) => void tell?.({ done: Math.floor(100 * share), total: 100 }),
    }),
  );
}

/** Keeps a trained model under an id, in place of the one that had it. */
export function keepDrafter(id: string, bytes: Uint8Array): void {
  drafters.set(id, readNucleusModel(bytes));
}

async function nucleusModel(drafter: string, language = 'en'): Promise<NucleusModel> {
  const own = drafters.get(drafter);
  if (!own && !isOurs(language))
    throw new InputError(`No model ships for ${languageName(language)}.`);
  return own ?? loadOnce(parserFile('nucleus', languageOf(language)), readNucleusModel);
}

export async function draft(
  tokens: readonly Token[],
  drafter: string,
  k: number,
): Promise<Sentence> {
  return sentenceOf(tokens, parseNucleus(await nucleusModel(drafter), tokens, { k }));
}

/** By the drafter if one is kept under that id, and otherwise by the language's model. */
export async function nucleusTable(
  tds: Tds,
  drafter: string,
  language?: string,
): Promise<ProbabilityTable> {
  return probabilityTable(await nucleusModel(drafter, language), tds);
}

/** What each of a language's files says that it was made from. */
export async function parserCredits(
  code: string,
): Promise<{ file: string; credits: readonly string[] }[]> {
  const { treegram, nucleus } = languageOf(code).files;
  const found = [];
  if (treegram) found.push({ file: treegram, credits: (await shippedGrammar()).sources });
  if (nucleus) found.push({ file: nucleus, credits: (await nucleusModel('', code)).info.credits });
  return found;
}
