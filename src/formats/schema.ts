// Checks of everything that comes from a file, a link or the browser's storage.
import * as v from 'valibot';
import { STATUSES, type Sentence } from '../document/sentence.ts';
import { canonical } from '../tds/canonical.ts';
import { headFaultOf } from '../tds/dependency.ts';
import { faultOf } from '../tds/faults.ts';
import { BLOCK_FIELDS, SOURCE_FIELDS, TOKEN_FIELDS, WORD_FIELDS } from '../tds/fields.ts';
import type { Tds } from '../tds/tds.ts';
import { readBrackets } from '../tree/brackets.ts';
import { InputError, messageOf } from '../base/input-error.ts';
import { LIMITS, REFUSALS } from '../base/limits.ts';
import { labelFault } from '../tds/labels.ts';
import { leavesOf } from '../tree/tree.ts';

/** The first reason why a structure from outside cannot be taken, or null if it can. */
export function refusalOf(tds: Tds): string | null {
  return tds.words.length > LIMITS.words ? REFUSALS.words : faultOf(tds);
}

/** The same for a tree in one-line brackets. */
function treeRefusalOf(text: string): string | null {
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === ')') depth--;
    // The leaves' own brackets are no level of nesting.
    else if (text[i] === '(' && ++depth > LIMITS.nesting + 1) return REFUSALS.nesting;
  }
  try {
    const { length } = leavesOf(readBrackets(text));
    if (length === 0) return 'it has no words';
    return length > LIMITS.words ? REFUSALS.words : null;
  } catch (error) {
    return messageOf(error);
  }
}

function refusing<T>(refusal: (value: T) => string | null): v.RawCheckAction<T> {
  return v.rawCheck(({ dataset, addIssue }) => {
    const message = dataset.typed && !dataset.issues ? refusal(dataset.value) : null;
    if (message !== null) addIssue({ message });
  });
}

export const Count = v.pipe(v.number(), v.integer(), v.minValue(0));

export const LanguageCode = v.pipe(
  v.string(),
  v.regex(/^(?:[a-z]{2,3})?$/, 'it is no ISO 639 code'),
);

const Label = v.pipe(v.string(), refusing(labelFault));
export const LabelsSchema = v.record(Label, Label);

const DependencyWord = v.object({
  ...TOKEN_FIELDS,
  source: v.required(v.object(SOURCE_FIELDS), ['head', 'relation']),
});

const Dependencies = v.pipe(
  v.array(DependencyWord),
  v.nonEmpty('it has no words'),
  v.maxLength(LIMITS.words, REFUSALS.words),
  refusing((tree) => headFaultOf(tree)?.cause ?? null),
);

const TdsSchema: v.GenericSchema<unknown, Tds> = v.pipe(
  v.object({ words: v.array(v.object(WORD_FIELDS)), blocks: v.array(v.object(BLOCK_FIELDS)) }),
  v.transform((tds): Tds => tds),
  refusing(refusalOf),
  v.transform((tds) => canonical(tds, 0).tds),
);

const Candidate = v.pipe(
  v.object({
    tree: v.exactOptional(v.pipe(v.string(), refusing(treeRefusalOf))),
    dependencies: v.exactOptional(Dependencies),
    tds: v.exactOptional(TdsSchema),
    // JSON has no infinity, and writes the logarithm of 0 as null.
    score: v.exactOptional(
      v.pipe(
        v.nullable(v.pipe(v.number(), v.finite())),
        v.transform((score) => score ?? -Infinity),
      ),
    ),
    parser: v.exactOptional(v.picklist(['treegram', 'nucleus', 'fallback'])),
    file: v.exactOptional(v.string()),
    comments: v.exactOptional(v.array(v.string())),
  }),
  v.check(
    ({ tree, dependencies, tds }) => Boolean(tree ?? dependencies ?? tds),
    'it has neither a tree nor a structure',
  ),
);

export const ProblemSchema = v.object({
  kind: v.picklist(['failed', 'malformed']),
  cause: v.string(),
  file: v.string(),
  line: Count,
  column: Count,
  text: v.string(),
  words: v.exactOptional(v.string()),
  repair: v.exactOptional(
    v.object({
      description: v.string(),
      line: Count,
      column: Count,
      remove: Count,
      insert: v.string(),
    }),
  ),
});

/** What has an obvious default is optional, which spares other programs that write sentences. */
export const SentenceSchema: v.GenericSchema<unknown, Sentence> = v.pipe(
  v.object({
    id: v.exactOptional(v.string()),
    language: v.exactOptional(LanguageCode),
    comments: v.optional(v.array(v.string()), []),
    candidates: v.optional(
      v.pipe(v.array(Candidate), v.maxLength(LIMITS.candidates, REFUSALS.candidates)),
      [],
    ),
    chosen: v.optional(Count, 0),
    tds: v.nullable(TdsSchema),
    status: v.optional(v.picklist(STATUSES), 'untouched'),
    note: v.optional(v.string(), ''),
    problem: v.exactOptional(ProblemSchema),
  }),
  v.check(
    ({ chosen, candidates }) => chosen < Math.max(1, candidates.length),
    'its chosen candidate does not exist',
  ),
  v.check(
    ({ tds, problem }) => (tds === null) === (problem !== undefined),
    'it must have either a structure or a problem',
  ),
);

function reasonOf({ kind, message, input, expected, received }: v.BaseIssue<unknown>): string {
  if (kind !== 'schema') return message;
  if (input === undefined) return 'it is missing';
  return `expected ${expected}, but found ${received.slice(0, 40)}`;
}

/** The checked value of JSON text, or an error that starts with `subject`: "a.json: sentence 3". */
export function parsed<T>(schema: v.GenericSchema<unknown, T>, text: string, subject: string): T {
  try {
    return v.parse(schema, JSON.parse(text), { abortEarly: true });
  } catch (error) {
    const issue = v.isValiError(error) ? error.issues[0] : undefined;
    if (!issue && !(error instanceof SyntaxError)) throw error;
    const path = issue && v.getDotPath(issue);
    const reason = (issue ? reasonOf(issue) : messageOf(error)).replace(/\.$/, '');
    throw new InputError(`${subject} is damaged${path ? ` at ${path}` : ''}: ${reason}.`);
  }
}

/** Refuses what a later Stemma wrote, as it may hold things that this one would drop. */
export function checkVersion(version: number, latest: number, subject: string): void {
  if (version < 1) throw new InputError(`${subject} is damaged: there is no version ${version}.`);
  if (version > latest)
    throw new InputError(
      `${subject} comes from a newer Stemma: its format is version ${version}, and this one ` +
        `reads up to version ${latest}. Update Stemma to open it.`,
    );
}
