import { ATTACHMENTS, BLOCKS, CONJUNCTS } from '../events/attachments.ts';
import * as say from '../wording.ts';
import { learnt, type LearntFactor } from './learnt.ts';

export const TDS_FEATURES: readonly LearntFactor[] = [
  learnt({
    part: 'TDS features',
    kind: ATTACHMENTS,
    describe: (view, { block }) => say.attachmentText(view, block),
    templates: [
      'categories governorCategory side',
      'categories governorCategory side distance',
      'categories governorCategory side length',
      'categories side verbsBetween punctuation',
      'categories governorCategory side previous',
      'tag governorTag side categories',
      'tag governorTag side distance',
      'tag governorTag side verbsBetween punctuation',
      'marker governorTag side',
      'marker categories governorCategory side',
      'marker categories distance',
      'marker categories previous',
      'marker categories governorMarker',
      'marker governorWord',
      'marker word categories',
      'marker tag governorWord',
      'functional categories governorTag side',
      'word governorTag side',
      'governorWord categories side',
      'word governorWord',
    ],
  }),
  learnt({
    part: 'TDS features',
    kind: BLOCKS,
    describe(view, { block }) {
      const dependents = view.outlines[block].dependents.length;
      const noun = dependents === 1 ? 'dependent' : 'dependents';
      return `${say.introduce(view, block)} is a ${view.tds.blocks[block].kind} block with ${dependents || 'no'} ${noun}`;
    },
    templates: [
      'categories length conjunct',
      'categories functional tag',
      'categories word',
      'categories item conjunct',
      'tag item',
      'word item',
      'functional tag item',
      'categories previousTag firstTag',
      'categories lastTag nextTag',
      'categories previousWord',
      'categories nextWord',
    ],
  }),
  learnt({
    part: 'TDS features',
    kind: CONJUNCTS,
    describe: (view, { subject, other }) =>
      `${say.blockName(view, other)} and ${say.blockName(view, subject)} are joined as conjuncts`,
    templates: [
      'likeness',
      'detail',
      'length',
      'categories likeness marker',
      'categories detail',
      'categories distance',
      'categories length',
      'categories marker toEnd',
      'tag previousTag',
      'tag previousTag marker',
      'word previousWord',
    ],
  }),
];
