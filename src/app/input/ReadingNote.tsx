import { X } from 'lucide-react';
import type { JSX } from 'react';
import { describeProblem } from '../../document/problem.ts';
import type { Reading, Repeats } from '../../formats/read/reading.ts';
import { languageName, type Detection } from '../../parse/language-names.ts';
import type { ImportChoices } from '../../worker/import-calls.ts';
import { changeLanguages, changeSentence } from '../parse/change-language.ts';
import { LanguageChoice } from '../parse/LanguageChoice.tsx';
import { infoOf, documentStore } from '../state/document-store.ts';
import { currentSentence, setListing, useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { counted } from '../ui/words.ts';
import { openFiles } from './import.ts';
import { setTaken, useTaken, type Taken } from './reading.ts';

/** What was decided for the user, and the other way to read the input. */
type Alternative = readonly [said: string, offer: string, choices: ImportChoices];

const REPEATS: Readonly<Record<Repeats, Alternative>> = {
  sentences: [
    'Trees with the same words were taken as separate sentences.',
    'Take them as candidates',
    { repeats: 'candidates' },
  ],
  candidates: [
    'Trees with the same words were taken as candidates for one sentence.',
    'Take them as separate sentences',
    { repeats: 'sentences' },
  ],
};

function alternativesTo({
  readings,
  parallel,
  choices: { flat, together } = {},
}: Taken): Alternative[] {
  if (together)
    return [
      ['Each file gave every sentence a candidate.', 'Keep the files apart', { together: false }],
    ];
  if (flat) return [['', 'Convert the dependencies', { flat: false }]];
  const found: Alternative[] = [];
  const repeats = readings.find((reading) => reading.repeats)?.repeats;
  if (parallel)
    found.push([
      'The files have the same sentences.',
      'Take the files as candidates',
      { together: true },
    ]);
  else if (repeats) found.push(REPEATS[repeats]);
  if (readings.some(({ converted }) => converted))
    found.push(['The dependencies were converted.', 'Open flat instead', { flat: true }]);
  return found;
}

async function readAgain(taken: Taken, choices: ImportChoices): Promise<void> {
  const old = infoOf(taken.document);
  const document = await openFiles([...(taken.files ?? [])], { ...taken.choices, ...choices });
  // The first reading goes to the bin, unless it was added to or worked on.
  if (!document || old?.counts.untouched !== taken.count || old.size !== taken.count) return;
  if (taken.index !== undefined) return;
  await documentStore.update(old.id, { deleted: Date.now() });
  await documentStore.update(document, { name: old.name });
}

async function listProblems(document: string): Promise<void> {
  const indices = await documentStore.problems(document);
  const labelFor = (count: number): string => `${counted(count, 'sentence')} not read`;
  setListing({ label: labelFor(indices.length), labelFor, indices });
}

function notesOf({ notes, badCandidates = [] }: Reading): string[] {
  const bad = badCandidates.slice(0, 1).map(describeProblem);
  return [
    ...bad.map((first) => `${counted(badCandidates.length, 'candidate')} left out: ${first}`),
    ...notes,
  ];
}

/** A lone sentence's language is its own, which the user may have changed or changed back. */
function useParsedAs(taken: Taken | null): Detection | undefined {
  const own = useWorkspace((state) => currentSentence(state)?.language ?? 'en');
  const lone = taken?.parsedAs && taken.index !== undefined;
  return lone && own !== taken.parsedAs?.language ? { language: own, sure: true } : taken?.parsedAs;
}

function parsedText(count: number, { language, sure }: Detection): string {
  const what = count > 1 ? `${counted(count, 'sentence')} ` : '';
  return `Parsed ${what}as ${languageName(language)}${sure ? '.' : ', which is a guess.'}`;
}

/** Says what the last input was taken for, and offers the other reading where there is one. */
export function ReadingNote(): JSX.Element | null {
  const taken = useTaken((state) => state.taken);
  const shown = useWorkspace(
    ({ document, index }) => document === taken?.document && (taken.index ?? index) === index,
  );
  const parsedAs = useParsedAs(taken);
  if (!taken || !shown) return null;
  const { readings, count, problems } = taken;
  const layouts = [...new Set(readings.map((reading) => reading.layout))].join('; ');
  const alternatives = alternativesTo(taken);
  const doubtful = readings.find((reading) => reading.unknownLabels);
  const notes = [...new Set([...(doubtful?.notes ?? []), ...readings.flatMap(notesOf)])];
  const files = readings.length > 1 ? ` from ${counted(readings.length, 'file')}` : '';
  const amount = `${problems > 0 ? `${(count - problems).toLocaleString('en')} of ` : ''}${counted(count, 'sentence')}`;
  return (
    <div
      className={doubtful || parsedAs?.sure === false ? 'note warning' : 'note'}
      role={doubtful ? 'alert' : 'status'}
    >
      <p>
        {parsedAs
          ? parsedText(count, parsedAs)
          : `Read ${amount}${files}${layouts && `: ${layouts}`}.`}{' '}
        {notes.slice(0, 4).join(' ')} {alternatives.map(([said]) => said).join(' ')}
      </p>
      {parsedAs && <span className="muted wide-only">Parse it as</span>}
      {parsedAs && (
        <LanguageChoice
          label="Parse as"
          value={parsedAs.language}
          onChange={async (code) => {
            if (taken.index !== undefined) await changeSentence(code);
            else if (code !== parsedAs.language)
              await changeLanguages(taken.document, parsedAs.language, code);
          }}
        />
      )}
      {taken.files &&
        alternatives.map(([, offer, choices]) => (
          <Button key={offer} onClick={() => readAgain(taken, choices)}>
            {offer}
          </Button>
        ))}
      {problems > 0 && (
        <Button onClick={() => listProblems(taken.document)}>
          Show the {problems.toLocaleString('en')} not read
        </Button>
      )}
      <Button look="quiet" icon={X} label="Dismiss this note" onClick={() => setTaken(null)} />
    </div>
  );
}
