import { Suspense, type ReactNode } from 'react';
import { create } from 'zustand';

const useStarted = create(() => false);

export function endDeferral(): void {
  useStarted.setState(true);
}

/** Lazy parts that do not start to load until the first diagram is drawn, so as not to delay it. */
export function Deferred(props: {
  readonly fallback?: ReactNode;
  readonly children: ReactNode;
}): ReactNode {
  return useStarted() ? <Suspense {...props} /> : props.fallback;
}
