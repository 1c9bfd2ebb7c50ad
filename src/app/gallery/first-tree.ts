/** What a first visit shows. Apart, as the other examples load with the gallery. */
export const FIRST_TREE =
  '(S (NP (DT The) (JJ old) (NN ferry)) (VP (VBZ carries) (NP (NNS cars) (CC and) (NNS bicycles)) (PP (IN across) (NP (DT the) (NN lake)))) (. .))';
