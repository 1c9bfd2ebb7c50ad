import { bareSentence } from '../../document/sentence.ts';
import { NUCLEUS_EXAMPLES } from '../../parse/nucleus/examples.ts';
import { freeName } from '../documents/documents.ts';
import { DRAFT_CANDIDATES, registerDrafter } from '../parse/drafter.ts';
import { ask } from '../state/engine.ts';
import { documentStore } from '../state/document-store.ts';
import { prefer } from '../state/preferences.ts';
import { openSentence } from '../state/workspace.ts';
import type { Example } from './examples.ts';

/** Each opens as a document: the parsed sentence, and then the accepted ones that it was learnt from. */
export const PAPER_EXAMPLES = NUCLEUS_EXAMPLES.map(
  ({ id, sentence: title, point, tokens, training }): Example => {
    let trained: Uint8Array | undefined;
    const model = async (): Promise<Uint8Array> =>
      (trained ??= await ask((engine) => engine.trainDrafter(training)));
    return {
      title,
      lesson: point,
      async load() {
        await registerDrafter(id, await model());
        return ask((engine) => engine.draft(tokens, id, DRAFT_CANDIDATES));
      },
      async open(sentence) {
        const document = await documentStore.create(freeName(title));
        await documentStore.append(document, [
          sentence,
          ...training.map((tds) => bareSentence(tds, 'accepted')),
        ]);
        await registerDrafter(document, await model());
        await openSentence(document, 0);
        prefer({ page: 'compare' });
      },
    };
  },
);
