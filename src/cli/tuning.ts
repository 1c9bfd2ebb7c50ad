import { setFlagsFromString } from 'node:v8';

/**
 * Sentences die young, but V8 sees the first batch outlive a collection and from then on puts every
 * tree and block straight into its old generation. That costs up to a third of the speed.
 */
export function tuneForStreaming(): void {
  setFlagsFromString('--no-allocation-site-pretenuring');
}
