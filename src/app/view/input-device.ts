let byKey = false;

addEventListener('keydown', () => (byKey = true), true);
addEventListener('pointerdown', () => (byKey = false), true);

/** Whether a key was used last. The view follows keys, and never moves under the pointer. */
export function isByKey(): boolean {
  return byKey;
}
