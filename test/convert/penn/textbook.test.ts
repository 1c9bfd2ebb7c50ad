import { describe, expect, it } from 'vitest';
import { convert } from '../../../src/convert/penn/convert.ts';
import { normalise } from '../../../src/convert/penn/normalise/normalise.ts';
import { readBrackets, writeBrackets } from '../../../src/tree/brackets.ts';
import { notate } from '../../support/notation.ts';

const normalised = (text: string) => normalise(readBrackets(text));
const penn = (text: string) => writeBrackets(normalised(text).tree);
const structure = (text: string) => notate(convert(normalised(text).tree));

const DOG =
  '(S (NP (DT the) (JJ old) (NN dog)) (VP (VBZ sleeps) (PP (IN on) (NP (DT a) (NN rug)))))';
const DOG_BLOCKS = '[V sleeps [N ~the dog [J old]] [N>A ~on ~a rug]]';

describe('normalise', () => {
  it('returns a Penn tree itself, whatever rare or unknown labels it has', () => {
    const tree = readBrackets(
      "(X (NP-SBJ=2 (-NONE- *)) (PRT (RP up)) (X x) (CODE (SYM *) ('' ') (PRP$ my)))",
    );
    expect(normalise(tree)).toMatchObject({ mappedLabels: false, unknown: { labels: ['CODE'] } });
    expect(normalise(tree).tree).toBe(tree);
  });

  it.each([
    [
      'textbook',
      '(S (NP (Det the) (Adj old) (N dog)) (VP (V sleeps) (PP (P on) (NP (Det a) (N rug)))))',
    ],
    [
      'Universal',
      '(S (NP (DET the) (ADJ old) (NOUN dog)) (VP (VERB sleeps) (PP (ADP on) (NP (DET a) (NOUN rug)))))',
    ],
    ['lower-case', DOG.toLowerCase()],
  ])('maps %s labels', (_, text) => {
    expect(normalised(text)).toEqual({
      tree: readBrackets(DOG),
      mappedLabels: true,
      guessedTags: false,
    });
  });

  it('guesses missing tags', () => {
    const bare = DOG.replace(/\(\w+ (\w+)\)/g, '(_ $1)');
    expect(normalised(bare)).toEqual({
      tree: readBrackets(DOG),
      mappedLabels: false,
      guessedTags: true,
    });
  });

  it('tells a noun from a verb by the phrase around it', () => {
    expect(structure('(S (NP (_ the) (_ walks)) (VP (_ end)))')).toBe('[V end [N ~the walks]]');
    expect(structure('(S (NP (_ the) (_ end)) (VP (_ walks)))')).toBe('[V walks [N ~the end]]');
  });

  it('takes a word under a phrase label as a phrase', () => {
    expect(penn('(S (NP Mary) (VP sleeps))')).toBe('(S (NP (NNP Mary)) (VP (VBZ sleeps)))');
  });

  it('knows the empty elements of a .prd file', () => {
    expect(penn('(SBAR (_ 0) (S (NP-SBJ *T*-1) (VP walks)))')).toBe(
      '(SBAR (-NONE- 0) (S (NP-SBJ (-NONE- *T*-1)) (VP (VBZ walks))))',
    );
  });

  it('keeps the brackets of a parser’s tree', () => {
    expect(penn('(S (NP (PRP We)) (VP (AUX have) (VP (-NONE- *?*))))')).toBe(
      '(S (NP (PRP We)) (VP (VBP have) (VP (-NONE- *?*))))',
    );
  });

  it('gives the auxiliaries of BLLIP their Penn tags', () => {
    expect(penn('(VP (AUX is) (VP (AUXG being) (VP (VBN fed))))')).toBe(
      '(VP (VBZ is) (VP (VBG being) (VP (VBN fed))))',
    );
  });

  it.each(["'", '’', '′', '-bar', 'bar', "$'$"])('reads bar levels written with %s', (bar) => {
    const tree =
      "(TP (DP (D' (D the) (NP (N' (AP (A' (A old))) (N' (N dog)))))) " +
      "(T' (T -s) (VP (V' (V sleeps) (PP (P' (P on) (DP (D a) (NP (N rug)))))))))";
    expect(structure(tree.replaceAll("'", () => bar))).toBe(DOG_BLOCKS);
  });

  it.each([
    '(IP (NP (N Mary)) (I will) (VP (V sing)))',
    "(TP (DP Mary) (T' (T will) (vP (VP (V sing)))))",
    '(S (NP (N Mary)) (Aux will) (VP (V sing)))',
    '(S (NP (N Mary)) (Aux (Modal will)) (VP (V sing)))',
    '(S (NP (N Mary)) (VP (Aux will) (V sing)))',
    '(S (NP Mary) (_ will) (VP sing))',
  ])('joins the auxiliary to its verb in %s', (text) => {
    expect(structure(text)).toBe('[V ~will sing [N Mary]]');
  });

  it('joins an auxiliary under C to its verb', () => {
    expect(structure("(CP (C' (C did) (TP (DP Mary) (VP (V sing)))))")).toBe(
      '[V ~did sing [N Mary]]',
    );
  });

  it('makes a complementiser functional', () => {
    expect(structure('(S (NP I) (VP (V know) (CP (C that) (IP (NP she) (VP (V sings))))))')).toBe(
      '[V know [N I] [V>N ~that sings [N she]]]',
    );
  });

  it('puts a possessive under D with its possessor', () => {
    expect(structure("(DP (DP Peter) (D' (D 's) (NP (N book))))")).toBe("[N book [N>J Peter ~'s]]");
  });

  it('maps adverbs, degree words and conjunctions', () => {
    expect(
      structure('(S (NP (N cats) (Conj and) (N dogs)) (VP (V run) (AdvP (Deg very) (Adv fast))))'),
    ).toBe('[V run {N &and +[N cats] +[N dogs]} [A fast [A very]]]');
  });
});
