import { setFlagsFromString } from 'node:v8';

/**
 * Sentences die young, but V8 sees the first batch outlive a collection and from then on puts every
 * tree and block straight into its old generation. That costs up to a third of the speed.
 */
export function tuneForStreaming(): void {
  setFlagsFromString('--no-allocation-site-pretenuring');
}

/**
 * A treebank is converted in seconds, much of them spent waiting for V8's compiler, which is quicker
 * with less to inline. Little survives a collection, so helper threads only get in its way.
 */
export function tuneForConverting(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  setFlagsFromString('--no-parallel-scavenge');
}
