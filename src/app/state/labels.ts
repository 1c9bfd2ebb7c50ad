import type { FunctionLabels } from '../../tds/labels.ts';
import { useShallow } from 'zustand/react/shallow';
import { infoOf, useDocuments } from './document-store.ts';
import { useWorkspace } from './workspace.ts';

/** What the open document calls its functions. */
export function currentLabels(): FunctionLabels {
  return infoOf(useWorkspace.getState().document)?.labels ?? {};
}

export function useLabels(): FunctionLabels {
  const document = useWorkspace((state) => state.document);
  // Each save brings a copy, which must not make every figure be laid out again.
  return useDocuments(useShallow((state) => infoOf(document, state)?.labels ?? {}));
}
