import { InputError } from '../../base/input-error.ts';
import { sameLeaves } from '../../document/carry.ts';
import { keepingOriginal, withStructure, type Sentence } from '../../document/sentence.ts';
import { isOurs, languageName } from '../../parse/language-names.ts';
import type { Tds } from '../../tds/tds.ts';
import type { Report } from '../../worker/progress.ts';
import type { Command } from '../commands/command.ts';
import { commit } from '../correct/commit.ts';
import { ask } from '../state/engine.ts';
import { announce, notify } from '../state/notices.ts';
import { prefer, showsSentence, usePreferences } from '../state/preferences.ts';
import { selectedSpot } from '../state/selection.ts';
import { currentTds, useWorkspace } from '../state/workspace.ts';
import { counted } from '../ui/words.ts';
import { useKept } from './kept.ts';
import { CANDIDATES, parseOpen, parseTokens, prepareParser } from './parse-text.ts';

/** The current sentence with a parser's candidates added. Null if that was cancelled or came too late. */
async function withCandidates(
  parse: (tds: Tds, language: string, report: Report) => Promise<Sentence>,
): Promise<{ sentence: Sentence; first: number; best: Tds } | null> {
  const { record, automatic } = useWorkspace.getState();
  const tds = record?.sentence.tds;
  if (!tds) return null;
  const { language = 'en' } = record.sentence;
  if (!isOurs(language))
    throw new InputError(
      `This sentence is taken to be ${languageName(language)}, which Stemma has no parser for. Change its language, or draft from accepted sentences.`,
    );
  const parsed = await parseOpen('Parsing', (report) => parse(tds, language, report));
  if (!parsed?.tds) return null;
  // The input's own candidates stay, unless the words have since been changed.
  const { candidates, chosen } = keepingOriginal(record.sentence);
  const sameWords = automatic !== null && sameLeaves(automatic.words, tds.words);
  const kept = sameWords ? candidates.filter(({ parser }, i) => !parser || i === chosen) : [];
  if (!sameWords && candidates.some(({ parser }) => !parser))
    notify({ text: 'The source tree has other words, and was replaced. Undo brings it back.' });
  const sentence = {
    ...record.sentence,
    candidates: [...kept, ...parsed.candidates],
    chosen: Math.max(0, kept.indexOf(candidates[chosen])),
  };
  return { sentence, first: kept.length, best: parsed.tds };
}

export const PARSE_AGAIN: Command = {
  title: 'Parse this sentence, and compare',
  keys: ['Shift+P'],
  applies: () => showsSentence() && currentTds() !== null,
  async run() {
    const found = await withCandidates(({ words }, language, report) =>
      parseTokens({ words }, language, CANDIDATES.one, report),
    );
    if (!found) return;
    commit(found.sentence, 'Added candidates', found.first === 0 ? { automatic: found.best } : {});
    prefer({ page: 'compare' });
  },
};

function keeping(title: string, keeps: boolean): Command {
  const others = (): number[] =>
    useKept.getState().blocks.filter((block) => block !== selectedSpot()?.block);
  return {
    title,
    keys: ['L'],
    applies: () =>
      selectedSpot()?.block !== undefined &&
      keeps === (others().length === useKept.getState().blocks.length),
    run() {
      const blocks = [...others(), ...(keeps ? [selectedSpot()?.block ?? 0] : [])];
      useKept.setState({ blocks });
      announce(`Keeping ${counted(blocks.length, 'block')}.`);
    },
  };
}

const PARSE_AROUND: Command = {
  title: 'Parse around the kept blocks',
  keys: ['Shift+L'],
  applies: () => usePreferences.getState().page === 'view' && useKept.getState().blocks.length > 0,
  async run() {
    const { blocks } = useKept.getState();
    const found = await withCandidates(async (tds, language, report) => {
      await prepareParser('treegram', language, report);
      return ask((engine) => engine.parseKeeping(tds, blocks, CANDIDATES.many, language));
    });
    if (!found) return;
    const { sentence, first, best } = found;
    const label = `Parsed again around ${counted(blocks.length, 'kept block')}`;
    commit({ ...withStructure(sentence, best), chosen: first }, label, { automatic: best });
  },
};

export const KEEP_COMMANDS = [
  keeping('Keep it, for parsing again', true),
  keeping('Stop keeping it', false),
  PARSE_AROUND,
];
