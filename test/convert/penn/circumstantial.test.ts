import { describe } from 'vitest';
import { converts } from './converts.ts';

describe('trees without function tags', () => {
  converts(
    'finds a time adverbial',
    '(S (NP (PRP She)) (VP (VBD left) (NP (JJ last) (NN week))))',
    '[V left [N She] [N>A week [J last]]]',
  );
  converts(
    'tells it from an object',
    '(S (NP (PRP She)) (VP (VBD sold) (NP (DT the) (NN house)) (NP (JJ last) (NN year))))',
    '[V sold [N She] [N ~the house] [N>A year [J last]]]',
  );
  converts(
    'tells it from a subject',
    '(S (NP (JJ Last) (NN week)) (VP (VBD was) (ADJP (JJ hard))))',
    '[V was [N week [J Last]] [J>N hard]]',
  );
  converts(
    'finds a fronted time adverbial',
    '(S (NP (DT Every) (NN year)) (NP (NNS birds)) (VP (VBP return)))',
    '[V return [N>A ~Every year] [N birds]]',
  );
  converts(
    'finds an adverbial clause',
    '(S (NP (PRP We)) (VP (VBD left) (SBAR (IN because) (S (NP (PRP it)) (VP (VBD rained))))))',
    '[V left [N We] [V>A ~because rained [N it]]]',
  );
  converts(
    'leaves a tree with function tags alone',
    '(S (NP-SBJ (PRP She)) (VP (VBD left) (NP (JJ last) (NN week))))',
    '[V left [N She] [N week [J last]]]',
  );
});
