import { describe } from 'vitest';
import { converts } from './converts.ts';

const QUESTION =
  '(SBARQ (WHNP-1 (WDT What) (NNS beans)) (SQ (VBD did) (NP-SBJ (NNP Mary)) (VP (VB say) ' +
  '(SBAR (IN that) (S (NP-SBJ (NNP John)) (VP (VBD ate) (NP (-NONE- *T*-1))))))))';
const traces = true;

describe('traces', () => {
  converts(
    'are ignored by default',
    QUESTION,
    '[V ~did say [N ~What beans] [N Mary] [V>N ~that ate [N John]]]',
  );
  converts(
    'attach a moved block to the governor that it came from',
    QUESTION,
    '[V ~did say [N Mary] [V>N ~that ate [N ~What beans] [N John]]]',
    { traces },
  );
  converts(
    'give it the category that it has there',
    '(SBAR (WHPP-2 (IN of) (WHNP (WP whom))) (S (NP-SBJ (PRP I)) (VP (VBD saw) (NP (NP (NNS photos)) (PP (-NONE- *T*-2))))))',
    '[V saw [N I] [N photos [N>J ~of whom]]]',
    { traces },
  );
  converts(
    'look past a stranded preposition',
    '(SBAR (WHNP-1 (WP who)) (S (NP-SBJ (PRP I)) (VP (VBD tried) (S (VP (TO to) (VP (VB talk) (PP (IN with) (NP (-NONE- *T*-1)))))))))',
    '[V tried [N I] [V>N ~to talk ~with [N who]]]',
    { traces },
  );
  converts(
    'attach a block that was moved from every conjunct to the junction',
    '(SBAR (WHNP-1 (WP what)) (S (NP-SBJ (PRP I)) (VP (VBD tried) (S (VP (TO to) (VP (VP (VB cook) (NP (-NONE- *T*-1))) (CC and) (VP (VB eat) (NP (-NONE- *T*-1)))))))))',
    '[V tried [N I] {V>N ~to &and +[V>N cook] +[V>N eat] [N what]}]',
    { traces },
  );
  converts(
    'never put a block under itself',
    '(VP (VB know) (S-1 (NP-SBJ (NN rain)) (PRN (NP-SBJ (PRP he)) (VP (VBD said) (S (-NONE- *T*-1)))) (VP (VBZ comes))))',
    '[V know [V>N comes [N rain] [V>A said [N he]]]]',
    { traces },
  );
});
