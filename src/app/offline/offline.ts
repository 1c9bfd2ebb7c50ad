import { useDialog } from '../state/dialogs.ts';
import { isAllSaved, useDocuments } from '../state/document-store.ts';
import { ask } from '../state/engine.ts';
import { useJobs } from '../state/jobs.ts';
import { notify } from '../state/notices.ts';
import { savesData } from './saves-data.ts';

/** A visitor who stays this long gets the English parsers too, for use offline. */
const STAYING_MS = 20_000;

/** A new version waits until the user asks for it, in each tab. */
export async function workOffline(): Promise<void> {
  // A browser may have no service workers, or forbid them.
  const registration = await navigator.serviceWorker?.register('sw.js').catch(() => undefined);
  if (!registration) return;
  const check = (): void => {
    if (registration.waiting && registration.active) offerUpdate(registration);
  };
  const watch = (): void => registration.installing?.addEventListener('statechange', check);
  registration.addEventListener('updatefound', watch);
  watch();
  check();
  registration.active?.postMessage('started');
  if (!savesData()) setTimeout(keepEnglish, STAYING_MS);
}

function keepEnglish(): void {
  ask((engine) => engine.keepParsers('en')).catch(() => undefined);
}

function offerUpdate(registration: ServiceWorkerRegistration): void {
  const action = { label: 'Reload', run: () => update(registration) };
  notify({ text: 'A new version of Stemma is ready.', action });
}

function workInHand(): string | null {
  if (!isAllSaved(useDocuments.getState())) return 'Some work is not saved yet';
  if (useJobs.getState().jobs.length > 0) return 'Some work is still running';
  return useDialog.getState().open && 'A dialog is open';
}

function update(registration: ServiceWorkerRegistration): void {
  const reason = workInHand();
  if (reason) {
    notify({ text: `${reason}, so Stemma was not reloaded.`, tone: 'warning' });
    return offerUpdate(registration);
  }
  // None is waiting if another tab has asked for it already.
  if (!registration.waiting) return location.reload();
  registration.waiting.addEventListener('statechange', () => location.reload(), { once: true });
  registration.waiting.postMessage('update');
}
