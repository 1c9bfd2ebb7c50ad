// A first guess at the content word that each functional word belongs to. Links run between
// content words, and this is how their features come to know the preposition or the auxiliary.
import { argmax } from '../../base/arrays.ts';
import { bucket, key, NONE } from '../../base/symbols.ts';
import { Features, type LogLinear } from './log-linear.ts';
import { CONJUNCTION, FUNCTIONAL } from '../../learn/network/targets.ts';
import type { TaggedString } from './tagged-string.ts';

const REACH = 14;

export function withMarkers(view: TaggedString, weights: LogLinear): TaggedString {
  const markers = view.uses.map(() => NONE);
  const nearMarkers = markers.slice();
  const conjunctions = markers.slice();
  for (const [t, use] of view.uses.entries()) {
    if (use < FUNCTIONAL) continue;
    const host = hostOf(view, t, weights);
    if (host === undefined) continue;
    const { word } = view.string.spellings[t];
    if (use === CONJUNCTION) conjunctions[host] = word;
    else [markers[host], nearMarkers[host]] = [markers[host] || word, word];
  }
  return { ...view, markers, nearMarkers, conjunctions };
}

function hostOf(view: TaggedString, t: number, weights: LogLinear): number | undefined {
  const hosts = [...view.uses.keys()].filter(
    (h) => h >= t - REACH / 2 && h < t + REACH && view.uses[h] < FUNCTIONAL,
  );
  const features = new Features();
  const scores = hosts.map((h) => {
    features.length = 0;
    addFeatures(features, view, t, h);
    return weights.score(features);
  });
  return hosts[argmax(scores)];
}

/** Content words show only their readings, so that guesses on the training set are no better. */
function addFeatures(features: Features, view: TaggedString, t: number, h: number): void {
  const { readings, classes, uses, string } = view;
  const step = Math.sign(h - t);
  let [alike, content, functional, marks] = [0, 0, 0, 0];
  for (let between = t + step; between !== h; between += step) {
    if (uses[between] === uses[h]) alike++;
    if (uses[between] < FUNCTIONAL) content++;
    else functional++;
    if (string.marks[between] !== NONE) marks++;
    features.add(key(1, step, readings[t], uses[h], readings[between]));
  }
  const host = readings[h];
  const after = string.marks[h + 1] || (classes[h + 1] ?? -1);
  const afterReading = string.marks[h + 1] || (readings[h + 1] ?? -1);
  for (const own of [key(step, classes[t]), key(step, readings[t], 1)]) {
    features.add(key(2, own, host));
    features.add(key(3, own, uses[h], bucket(content)));
    features.add(key(4, own, uses[h], bucket(alike), Math.min(marks, 1)));
    features.add(key(5, own, host, bucket(functional)));
    features.add(key(6, own, host, afterReading));
    features.add(key(7, own, uses[h], after));
    features.add(key(8, own, host, string.marks[h] || (readings[h - 1] ?? -1)));
    features.add(key(9, own, host, readings[t + 1] ?? -1));
    features.add(key(10, own, host, string.marks[t] || (readings[t - 1] ?? -1)));
    features.add(key(11, own, uses[h], afterReading, readings[h + 2] ?? -1));
  }
}
