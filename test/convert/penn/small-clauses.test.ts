import { describe } from 'vitest';
import { converts } from './converts.ts';

describe('small clauses', () => {
  converts(
    'hangs subject and verb from the governing verb',
    '(VP (VB let) (S (NP-SBJ (PRP him)) (VP (VB go))))',
    '[V let [N him] [V>N go]]',
  );
  converts(
    'hangs subject and noun from the governing verb',
    '(VP (VBD made) (S (NP-SBJ (PRP her)) (NP-PRD (NN chair))))',
    '[V made [N her] [N chair]]',
  );
  converts(
    'hangs subject and adjective from the governing verb',
    '(VP (VBD made) (S (NP-SBJ (PRP it)) (ADJP-PRD (JJ easy))))',
    '[V made [N it] [J>N easy]]',
  );
  converts(
    'leaves a finite clause whole',
    '(VP (VBD said) (S (NP-SBJ (PRP he)) (VP (VBD left))))',
    '[V said [V>N left [N he]]]',
  );
});
