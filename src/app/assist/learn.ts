import { keepModel, modelName } from '../models/models.ts';
import { acceptedStructures } from '../parse/drafter.ts';
import { apart } from '../state/engine.ts';
import { runJob } from '../state/jobs.ts';
import { infoOf, documentStore } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { currentSentence } from '../state/workspace.ts';
import { counted } from '../ui/words.ts';

/** Switches to a copy of the model that has also seen the document's accepted sentences. */
export async function learnFromCorrections(document: string): Promise<void> {
  const { model: before } = usePreferences.getState();
  const source = infoOf(document)?.name ?? '';
  const language = currentSentence()?.language ?? 'en';
  // The counts that ship are no start for another language.
  const name = before || language === 'en' ? `${modelName(before)} + ${source}` : source;
  const learnt = await runJob('Learning from your corrections', (report, signal) =>
    apart(signal, async (engine) => {
      const structures = await acceptedStructures(document, report);
      await report({ done: 0, total: 0 });
      return {
        count: structures.length,
        bytes: await engine.learn(structures, source, name, language),
      };
    }),
  );
  if (!learnt) return;
  const model = await keepModel(name, learnt.bytes);
  prefer({ model });
  const undo = (): Promise<void> => {
    prefer({ model: before });
    return documentStore.eraseModel(model);
  };
  notify({
    text: `Learnt from ${counted(learnt.count, 'accepted sentence')}. Now using “${name}”; you can switch back under Models.`,
    action: { label: 'Undo', run: undo },
  });
}
