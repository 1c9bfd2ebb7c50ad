import type { Emphasis } from '../../diagram/compose.ts';
import type { Sentence } from '../../document/sentence.ts';
import type { Tds } from '../../tds/tds.ts';
import type { Analyses } from '../../worker/export-files.ts';
import type { Shown } from '../compare/shown.ts';
import { differenceMarks } from '../view/use-marks.ts';

/** Empty if the sentence could not be read. */
export function sentenceAnalyses(sentence: Sentence | null): Analyses {
  if (!sentence?.tds) return [];
  return [{ tds: sentence.tds, brackets: sentence.candidates.at(sentence.chosen)?.tree }];
}

function emphasisOf(tds: Tds, other: Tds): Emphasis {
  const { blocks, links } = differenceMarks(tds, other);
  return { blocks: [...blocks.keys()], links: [...links.keys()] };
}

/** The candidates, each with dashes where it differs from the first. */
export function comparedAnalyses(candidates: readonly Shown[]): Analyses {
  return candidates.map(({ caption, tds }) => ({
    tds: tds(),
    heading: caption,
    emphasis: emphasisOf(tds(), candidates[0].tds()),
  }));
}
