import './ui/base.css';
import './ui/controls.css';
import './ui/overlays.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App.tsx';
import { Guard } from './shell/Guard.tsx';
import { start } from './shell/start.ts';
import { documentStore } from './state/document-store.ts';
import { attempt } from './state/notices.ts';
import { endDeferral } from './ui/Deferred.tsx';

void attempt(start).then(async () => {
  endDeferral();
  // Loads the readers, so that the first paste does not wait for them.
  documentStore.readTyped('').catch(() => undefined);
  if (import.meta.env.PROD) await (await import('./offline/offline.ts')).workOffline();
});

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <Guard>
      <App />
    </Guard>
  </StrictMode>,
);
