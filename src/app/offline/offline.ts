import { registerSW } from 'virtual:pwa-register';
import { languageOf } from '../../parse/languages.ts';
import { isAllSaved, useDocuments } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { cacheParsers, savesData } from './parser-cache.ts';

/** A visitor who stays this long gets the English parsers too, for use offline. */
const STAYING_MS = 20_000;

/** A new version waits until the user asks for it, and until all is saved. */
export function workOffline(): void {
  const update = registerSW({ onNeedRefresh: offerUpdate });
  function offerUpdate(): void {
    notify({ text: 'A new version of Stemma is ready.', action: { label: 'Reload', run: reload } });
  }
  function reload(): unknown {
    if (isAllSaved(useDocuments.getState())) return update();
    notify({ text: 'Some work is not saved yet, so Stemma was not reloaded.', tone: 'warning' });
    return offerUpdate();
  }
  if (!savesData()) setTimeout(cacheParsers, STAYING_MS, Object.values(languageOf().files));
}
