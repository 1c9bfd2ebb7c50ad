// Giving a sentence another language parses it again, unless that would discard anything.
import { InputError } from '../../base/input-error.ts';
import { textOf, type Sentence } from '../../document/sentence.ts';
import { languageName } from '../../parse/language-names.ts';
import type { Report } from '../../worker/progress.ts';
import { commit, isCorrected } from '../correct/commit.ts';
import { SCRATCHPAD } from '../documents/documents.ts';
import { reviseUntouched } from '../documents/revise.ts';
import { useTaken } from '../input/reading.ts';
import { infoOf } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { prefer } from '../state/preferences.ts';
import { select } from '../state/selection.ts';
import { currentSentence, openSentence, useWorkspace } from '../state/workspace.ts';
import { CANDIDATES, parseOpen, parseTokens } from './parse-text.ts';

/** Whether all its analyses are the work of Stemma's parsers, on words that carry no columns. */
function isParsers({ candidates, tds }: Sentence): boolean {
  const columns = tds?.words.every(({ source }) => source);
  return candidates.length > 0 && candidates.every(({ parser }) => parser) && !columns;
}

/** Its text is split anew, as each language has its own contractions. */
async function parsedAs(
  sentence: Sentence,
  language: string,
  k: number,
  report: Report,
): Promise<Sentence> {
  const { candidates, tds } = await parseTokens({ written: textOf(sentence) }, language, k, report);
  const status = sentence.status === 'flagged' ? 'flagged' : 'untouched';
  return { ...sentence, language, candidates, chosen: 0, tds, status };
}

async function parseCurrent(language: string): Promise<void> {
  const sentence = currentSentence();
  if (!sentence) return;
  const parsed = await parseOpen(`Parsing as ${languageName(language)}`, (report) =>
    parsedAs(sentence, language, CANDIDATES.one, report),
  );
  if (!parsed?.tds) return;
  select(null);
  commit(parsed, `Parsed as ${languageName(language)}`, { automatic: parsed.tds });
}

/** The untouched sentences that are in one language. One that came with an analysis keeps it. */
export async function changeLanguages(
  document: string,
  from: string,
  language: string,
): Promise<void> {
  const name = languageName(language);
  const changed = await reviseUntouched(document, {
    title: `Changing to ${name}`,
    verb: `Set ${name} as the language of`,
    async revise(sentence, report) {
      if (!sentence.tds || (sentence.language ?? 'en') !== from) return null;
      if (!isParsers(sentence))
        return { sentence: { ...sentence, language }, what: `${name}, with the same analysis` };
      const parsed = await parsedAs(sentence, language, CANDIDATES.many, report);
      return { sentence: parsed, what: `Parsed anew as ${name}` };
    },
  });
  if (!changed) return;
  prefer({ language });
  useTaken.setState(({ taken }) =>
    taken?.document === document && taken.parsedAs
      ? {
          taken: {
            ...taken,
            parsedAs: { language, sure: true },
            readings: taken.readings.map((reading) => ({ ...reading, notes: [] })),
          },
        }
      : {},
  );
}

export async function changeSentence(language: string): Promise<void> {
  const [sentence, { document, index, key }] = [currentSentence(), useWorkspace.getState()];
  const from = sentence?.language ?? 'en';
  if (!sentence?.tds || document === null || from === language) return;
  const name = languageName(language);
  prefer({ language });
  const worked = sentence.status === 'accepted' || sentence.chosen > 0 || isCorrected();
  if (isParsers(sentence) && !worked) await parseCurrent(language);
  else {
    commit({ ...sentence, language }, `Changed to ${name}`);
    const run = async (): Promise<void> => {
      await openSentence(document, index, key ?? undefined);
      if (useWorkspace.getState().key !== key) throw new InputError('That sentence was removed.');
      await parseCurrent(language);
    };
    notify({
      text: `Sentence ${index + 1} is now ${name}, and keeps its analysis.`,
      action: { label: 'Replace it with a parse', run },
    });
  }
  if (document !== SCRATCHPAD && (infoOf(document)?.size ?? 0) > 1)
    notify({
      text: `Is the rest of the document ${name} too?`,
      action: { label: 'Change it', run: () => changeLanguages(document, from, language) },
    });
}
