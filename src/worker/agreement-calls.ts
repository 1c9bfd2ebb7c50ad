import { textOf, type Sentence } from '../document/sentence.ts';
import type { Agreement } from '../compare/agreement.ts';
import { SIDES, type BySide } from '../compare/line-up.ts';
import type { Choices, KeyedPair } from '../compare/merge.ts';
import type { DocumentStore } from '../storage/document-store.ts';
import type { OpenDocument } from '../storage/open-document.ts';
import { pace, type Report } from './progress.ts';

/** The ids of the two documents. */
export type Versions = BySide<string>;

export type Disputed = KeyedPair & { readonly text: string };

type Compared = Omit<Agreement, 'pairs'> & { readonly pairs: readonly Disputed[] };

interface AgreementCalls {
  /** Its `pairs` are only those that disagree. */
  agreement(versions: Versions, report: Report): Promise<Compared>;
  /** Resolves to the id of a new document. */
  merge(versions: Versions, choices: Choices, name: string, report: Report): Promise<string>;
}

async function compare(
  documents: BySide<OpenDocument>,
  report: Report,
): Promise<[Compared, BySide<readonly Sentence[]>]> {
  const { comparing } = await import('../compare/agreement.ts');
  // Copies, as the documents may be edited meanwhile.
  const [a, b] = SIDES.map((side) => [...documents[side].sentences]);
  const [keysA, keysB] = SIDES.map((side) => [...documents[side].keys]);
  const tick = pace(report);
  const steps = comparing(a, b);
  let step = steps.next();
  for (; !step.done; step = steps.next()) await tick(step.value);
  const pairs = step.value.pairs.map((pair) => ({
    ...pair,
    key: `${pair.a === null ? null : keysA[pair.a]}:${pair.b === null ? null : keysB[pair.b]}`,
    text: textOf(pair.a === null ? b[pair.b ?? 0] : a[pair.a]),
  }));
  return [
    { ...step.value, pairs },
    { a, b },
  ];
}

export function agreementCalls(store: DocumentStore): AgreementCalls {
  const open = async ({ a, b }: Versions): Promise<BySide<OpenDocument>> => ({
    a: await store.open(a),
    b: await store.open(b),
  });
  return {
    async agreement(versions, report) {
      const [all] = await compare(await open(versions), report);
      return { ...all, pairs: all.pairs.filter(({ differences }) => differences.length > 0) };
    },
    async merge(versions, choices, name, report) {
      const { mergeVersions } = await import('../compare/merge.ts');
      const [{ pairs }, sentences] = await compare(await open(versions), report);
      const { id } = store.create(name, mergeVersions(sentences, pairs, choices));
      for (const side of SIDES) store.addLabels(id, store.info(versions[side]).labels);
      void store.flush();
      return id;
    },
  };
}
