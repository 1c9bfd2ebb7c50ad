import type { Sentence } from '../document/sentence.ts';
import type { Agreement } from '../compare/agreement.ts';
import type { BySide } from '../compare/line-up.ts';
import type { Choices } from '../compare/merge.ts';
import type { DocumentStore } from '../storage/document-store.ts';
import { pace, type Report } from './progress.ts';

/** The ids of the two documents. */
export type Versions = BySide<string>;

interface AgreementCalls {
  /** Its `pairs` are only those that disagree. */
  agreement(versions: Versions, report: Report): Promise<Agreement>;
  /** Resolves to the id of a new document. */
  merge(versions: Versions, choices: Choices, name: string, report: Report): Promise<string>;
}

type Sentences = BySide<readonly Sentence[]>;

async function compare({ a, b }: Sentences, report: Report): Promise<Agreement> {
  const { comparing } = await import('../compare/agreement.ts');
  const tick = pace(report);
  const steps = comparing(a, b);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await tick(step.value);
  }
}

export function agreementCalls(store: DocumentStore): AgreementCalls {
  const sentencesOf = async ({ a, b }: Versions): Promise<Sentences> => ({
    a: (await store.open(a)).sentences,
    b: (await store.open(b)).sentences,
  });
  return {
    async agreement(versions, report) {
      const all = await compare(await sentencesOf(versions), report);
      return { ...all, pairs: all.pairs.filter(({ differences }) => differences.length > 0) };
    },
    async merge(versions, choices, name, report) {
      const { mergeVersions } = await import('../compare/merge.ts');
      const sentences = await sentencesOf(versions);
      const merged = mergeVersions(sentences, (await compare(sentences, report)).pairs, choices);
      const { id } = store.create(name, merged);
      for (const side of [versions.a, versions.b]) store.addLabels(id, store.info(side).labels);
      void store.flush();
      return id;
    },
  };
}
