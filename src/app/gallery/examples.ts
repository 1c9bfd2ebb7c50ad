import { FIRST_TREE } from './first-tree.ts';

export interface Example {
  readonly title: string;
  readonly lesson: string;
  /** As it would be pasted. */
  readonly text: string;
}

export const TREES: readonly Example[] = [
  {
    title: 'Blocks and a junction',
    lesson:
      'Functional words share a block with their content word. “And” joins two blocks in one.',
    text: FIRST_TREE,
  },
  {
    title: 'A block with a gap',
    lesson: '“An … song” is one block, although its adjectives stand between its words.',
    text: '(S (NP-SBJ (NNP Mary)) (VP (VBZ is) (VP (VBG singing) (NP (DT an) (ADJP (JJ old) (CC and) (JJ beautiful)) (NN song)))))',
  },
  {
    title: 'Transference',
    lesson: '“’s” makes a noun act as an adjective, and “when” makes a clause act as an adverb.',
    text: "(S (NP-SBJ (PRP You)) (VP (MD will) (VP (VB see) (NP (NP (NNP Peter) (POS 's)) (NN book)) (SBAR-TMP (WHADVP (WRB when)) (S (NP-SBJ (PRP he)) (VP (VBZ comes)))))) (. .))",
  },
  {
    title: 'What conjuncts share',
    lesson: 'Three verbs share “that”, their governor and their object. From Sangati (2010).',
    text: '(NP (NP (NNS activities)) (SBAR (WHNP (WDT that)) (S (VP (VBP encourage) (, ,) (VBP promote) (CC or) (VBP advocate) (NP (NN abortion))))))',
  },
  {
    title: 'Nested junctions',
    lesson: 'A conjunct has dependents of its own, and they may be junctions in turn.',
    text: '(S (NP-SBJ (NNP Anna)) (VP (CONJP (RB not) (RB only)) (VP (VBZ repairs) (NP (NP (JJ old) (NNS clocks)) (CC and) (NP (NNS radios)))) (CC but) (VP (ADVP (RB also)) (VBZ sells) (NP (PRP them)) (PP-LOC (IN at) (NP (DT the) (NN market))))) (. .))',
  },
  {
    title: 'A textbook tree',
    lesson: 'Square brackets and school labels are read too, and missing tags are guessed.',
    text: '[S [NP the old dog] [VP sleeps [PP on [NP a rug]]]]',
  },
];

const SHE_WATCHED = '(S (NP (PRP She)) (VP (VBD watched)';

/** The scores are made up for the examples; they are no parser's. */
export const LIST_EXAMPLES: readonly Example[] = [
  {
    title: 'Who has the binoculars?',
    lesson:
      'Candidates that differ in one attachment. Two give the same structure, and fold into one.',
    text: `3\tbinoculars
-58.2
(S1 ${SHE_WATCHED} (NP (NP (DT the) (NNS birds)) (PP (IN with) (NP (NNS binoculars))))) (. .)))
-58.9
(S1 ${SHE_WATCHED} (NP (DT the) (NNS birds)) (PP (IN with) (NP (NNS binoculars)))) (. .)))
-66.0
(S1 ${SHE_WATCHED} (NP (NP (DT the) (NNS birds))) (PP (IN with) (NP (NNS binoculars)))) (. .)))
`,
  },
  {
    title: 'Who is old, and who is from the village?',
    lesson: 'Candidates that differ in the reach of a junction.',
    text: `4\tvillage
-71.4
(S1 (S (NP (NP (JJ Old) (NNS men)) (CC and) (NP (NP (NNS women)) (PP (IN from) (NP (DT the) (NN village))))) (VP (VBD sang)) (. .)))
-71.9
(S1 (S (NP (NP (JJ Old) (NML (NNS men) (CC and) (NNS women))) (PP (IN from) (NP (DT the) (NN village)))) (VP (VBD sang)) (. .)))
-73.0
(S1 (S (NP (NP (NP (JJ Old) (NNS men)) (CC and) (NP (NNS women))) (PP (IN from) (NP (DT the) (NN village)))) (VP (VBD sang)) (. .)))
-78.6
(S1 (S (NP (JJ Old) (NML (NNS men) (CC and) (NNS women))) (PP (IN from) (NP (DT the) (NN village))) (VP (VBD sang)) (. .)))
`,
  },
];
