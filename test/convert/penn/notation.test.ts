// Model-written trees in the habits of textbooks, read as a user's would be.
import { describe, expect, it } from 'vitest';
import { readText } from '../../../src/formats/read/read.ts';
import { readBrackets } from '../../../src/tree/brackets.ts';
import { check, fault, structuresOf, type Case } from './read-trees.ts';

it.each([
  [
    'textbook-traces.txt',
    [
      '[V ~did say [N what] [N Mary]]',
      '[V kiss [N John] [N Mary]]',
      '[V slept [N Sue]]',
      '[V sings [N she]]',
      '[V wants [N John] [V>N ~to leave]]',
      '[V ~was eaten [N ~The cake]]',
      '[V ~will read [N ~which book] [N Ann]]',
    ],
  ],
  ['square-movement-marks.txt', ['[V ~did bake [N What] [N she]]']],
  ['square-bare-leaf.txt', ['[V hunt [N Owls] [N mice]]']],
  ['collapsed-unary-plus.txt', ['[V asked [N We] [V>N ~to leave]]']],
  ['switchboard-dfl-code.mrg', ['[V planted ^. [N We ^,] [N we] [N beans]]', '[A Right ^,]']],
])('converts %s', (name, expected) => expect(structuresOf(fault(name))).toEqual(expected));

it('gives a collapsed chain its own tags', () => {
  expect(readText(fault('collapsed-unary-plus.txt'), 'in').entries[0].parses[0].tree).toEqual(
    readBrackets('(S (NP (PRP We)) (VP (VBD asked) (S (VP (TO to) (VP (VB leave))))))'),
  );
});

it('says what it left out, and what it guessed', () => {
  const notesOf = (text: string) => readText(text, 'in').reading.notes.join(' ');
  expect(notesOf(fault('textbook-traces.txt'))).toContain('were not taken for words');
  expect(notesOf('[S [NP I] [VP saw the dog]]')).toContain('Missing brackets');
  expect(notesOf('[S [NP the dog] [VP barks]]')).toBe('Missing tags were guessed.');
});

describe('movement', () => {
  it.each<Case>([
    [
      'through an intermediate trace',
      "[CP [DP_i what] [C' [C do] [TP [DP you] [VP [V think] [CP [DP t_i] [C' [C that] [TP [DP Ann] [VP [V baked] [DP t_i]]]]]]]]]",
      '[V ~do think [N what] [N you] [V>N ~that baked [N Ann]]]',
      '[V ~do think [N you] [V>N ~that baked [N what] [N Ann]]]',
    ],
    [
      'by copies',
      "[CP [DP [D which] [NP book]] [C' [C did] [TP [DP Bill] [T' [T <did>] [vP [DP <Bill>] [v' [v say] [VP [V <say>] [CP [C ∅] [TP [DP Sue] [VP [V read] [DP <which book>]]]]]]]]]]]",
      '[V ~did say [N ~which book] [N Bill] [V>N read [N Sue]]]',
      '[V ~did say [N Bill] [V>N read [N ~which book] [N Sue]]]',
    ],
    [
      'raising, beside a bound pronoun',
      "[TP [DP John_i] [T' [T -s] [VP [V seem] [TP [DP t_i] [T' [T to] [VP [V like] [DP himself_i]]]]]]]",
      '[V seem [N John] [V>N ~to like [N himself]]]',
      '[V seem [V>N ~to like [N John] [N himself]]]',
    ],
    [
      'in a relative clause with the pronoun I',
      "[TP [DP [D the] [NP [N' [N' [N man]] [CP [DP who_i] [C' [C ∅] [TP [DP I] [VP [V think] [CP [TP [DP t_i] [VP [V left]]]]]]]]]]] [T' [T [+past]] [VP [V smiled]]]]",
      '[V smiled [N ~the man [V>J think [N who] [N I] [V>N left]]]]',
      '[V smiled [N ~the man [V>J think [N I] [V>N left [N who]]]]]',
    ],
    [
      'of an empty operator',
      "[TP [DP [D the] [NP [N book] [CP [DP Op_i] [C' [C that] [TP [DP she] [VP [V wrote] [DP t_i]]]]]]] [VP [V sold] [AdvP [Adv well]]]]",
      '[V sold [N ~the book [V>J ~that wrote [N she]]] [A well]]',
    ],
    [
      'to a topic',
      "[ForceP [Force ∅] [TopP [DP_1 this book] [Top' [Top ∅] [FinP [Fin ∅] [TP [DP I] [VP [V know] [CP [C that] [TP [DP you] [VP [V like] [DP t_1]]]]]]]]]]",
      '[V know [N ~this book] [N I] [V>N ~that like [N you]]]',
      '[V know [N I] [V>N ~that like [N ~this book] [N you]]]',
    ],
    [
      'in qtree',
      '\\Tree [.CP [.DP$_i$ what ] [.C\\1 [.C did ] [.TP [.DP you ] [.T\\1 [.T $t$ ] [.VP [.V say ] [.CP [.C $\\emptyset$ ] [.TP \\qroof{the cat}.DP [.VP [.V ate ] [.DP $t_i$ ] ] ] ] ] ] ] ] ]',
      '[V ~did say [N what] [N you] [V>N ate [N ~the cat]]]',
      '[V ~did say [N you] [V>N ate [N what] [N ~the cat]]]',
    ],
    [
      'in forest',
      "\\begin{forest} [CP [DP,name=spec [who$_i$]] [C$'$ [C [did]] [TP [DP [Mary]] [T$'$ [T [\\sout{did}]] [VP [V [try]] [TP [DP [PRO]] [T$'$ [T [to]] [VP [V [see]] [DP,name=obj [$t_i$]]]]]]]]]] \\draw[->] (obj) to (spec); \\end{forest}",
      '[V ~did try [N who] [N Mary] [V>N ~to see]]',
      '[V ~did try [N Mary] [V>N ~to see [N who]]]',
    ],
    [
      'of a prepositional phrase',
      "[CP [PP_i to whom] [C' [C did] [TP [DP you] [VP [V say] [CP [TP [DP he] [VP [V spoke] [PP t_i]]]]]]]]",
      '[V ~did say [N>A ~to whom] [N you] [V>N spoke [N he]]]',
      '[V ~did say [N you] [V>N spoke [N>A ~to whom] [N he]]]',
    ],
    [
      'by jsSyntaxTree’s arrows',
      '[S [NP What<1>] [VP did [NP you] [VP say [S [NP he] [VP ate [NP t<1>]]]]]]',
      '[V ~did say [N What] [N you] [V>N ate [N he]]]',
      '[V ~did say [N you] [V>N ate [N What] [N he]]]',
    ],
    [
      'by RSyntaxTree’s arrows',
      "[CP [DP What+>1] [C' [C did] [TP [DP you] [VP [V say] [TP [DP he] [VP [V ate] [DP t+1]]]]]]]",
      '[V ~did say [N What] [N you] [V>N ate [N he]]]',
      '[V ~did say [N you] [V>N ate [N What] [N he]]]',
    ],
    [
      'with the index after the bracket',
      "[CP [NP which book]_i [C' did [IP John [VP say [IP Mary [VP read t_i]]]]]]",
      '[V ~did say [N ~which book] [N John] [V>N read [N Mary]]]',
      '[V ~did say [N John] [V>N read [N ~which book] [N Mary]]]',
    ],
    [
      'of untagged words',
      "[CP What_i [C' did_j [TP you [T' t_j [VP think [CP t_i [C' that [TP he [VP ate t_i]]]]]]]]]",
      '[V ~did think [N What] [N you] [V>N ~that ate [N he]]]',
      '[V ~did think [N you] [V>N ~that ate [N What] [N he]]]',
    ],
    [
      'of a copula to C',
      "[CP [C' [C Is_j] [TP [DP Mary] [T' [T t_j] [VP [V t_j] [AP [A happy]]]]]]]",
      '[V Is [N Mary] [J>N happy]]',
    ],
    [
      'of a copula to T',
      "[TP [DP Mary] [T' [T is_j] [VP [V' [V t_j] [DP [D a] [NP [N doctor]]]]]]]",
      '[V is [N Mary] [N ~a doctor]]',
    ],
    [
      'of a verb to little v',
      "[TP [DP Kim] [T' [T PAST] [vP [DP t] [v' [v gave] [VP [DP the dog] [V' [V t] [DP a bone]]]]]]]",
      '[V gave [N Kim] [N ~the dog] [N ~a bone]]',
    ],
    [
      'out of both conjuncts',
      "[CP [DP_i what] [C' [C did] [TP [TP [DP Ann] [VP [V cook] [DP t_i]]] [Conj and] [TP [DP Bo] [VP [V eat] [DP t_i]]]]]]",
      '{V ~did &and +[V cook [N Ann]] +[V eat [N Bo]] [N what]}',
    ],
  ])('%s', check);
});

describe('silent heads and features', () => {
  it.each<Case>([
    [
      'a complex head',
      "[vP [DP Kim] [v' [v [V put] [v ∅]] [VP [DP the book] [V' [V <put>] [PP [P on] [DP the shelf]]]]]]",
      '[V put [N Kim] [N ~the book] [N>A ~on ~the#2 shelf]]',
    ],
    [
      'tense under Aux',
      '[S [NP [Det The] [N boy]] [Aux [Tense Past] [M will] [Perf have]] [VP [V left]]]',
      '[V ~will ~have left [N ~The boy]]',
    ],
    [
      'tense alone',
      '[S [NP John] [Aux Pres] [VP [V like] [NP Mary]]]',
      '[V like [N John] [N Mary]]',
    ],
    [
      'e with a subscript',
      "[S' [COMP who₁] [S [NP you] [VP [V saw] [NP e₁]]]]",
      '[V saw [N who] [N you]]',
    ],
    [
      'LaTeX features and an empty v',
      '\\Tree [.TP [.DP \\textsc{pro} ] [.T\\1 [.T {[+\\textsc{past}]} ] [.\\textit{v}P [.\\textit{v} ] [.VP [.V left ] ] ] ] ]',
      '[V left]',
    ],
    [
      'uninterpretable features and an applicative',
      "[TP [DP She] [T' [T[uφ] ] [vP [DP ⟨she⟩] [v' [v kiss+v] [ApplP [DP him] [Appl' [Appl ∅] [VP [V ⟨kiss⟩]]]]]]]]",
      '[V kiss [N She] [N him]]',
    ],
    [
      'a head joined to a word',
      '[CP [C T+did] [TP [NP Ann] [VP [V leave]]]]',
      '[V ~did leave [N Ann]]',
    ],
    [
      'null determiners',
      "[TP [DP [D ∅] [NP [N dogs]]] [T' [T [pres]] [VP [V' [V pick] [Prt up] [DP [D 0] [NP sticks]]]]]]",
      '[V pick ~up [N dogs] [N sticks]]',
    ],
    [
      'agreement phrases',
      "[AgrSP [DP John] [AgrS' [AgrS ∅] [TP [T has] [AgrOP [AgrO' [AgrO ∅] [VP [V read] [DP it]]]]]]]",
      '[V ~has read [N John] [N it]]',
    ],
  ])('%s', check);
});

describe('words that only look like notation', () => {
  it.each<Case>([
    [
      'gap and trace',
      '[S [NP [D a] [N gap]] [VP [V hides] [NP [D the] [N trace]]]]',
      '[V hides [N ~a gap] [N ~the trace]]',
    ],
    [
      'pass',
      '[S [NP [Pro I]] [VP [V pass] [NP [Det the] [N test]]]]',
      '[V pass [N I] [N ~the test]]',
    ],
    [
      't and pro in a parser’s tree',
      '(S (NP (NN t) (NN test)) (VP (AUX is) (ADJP (JJ pro))))',
      '[V is [N test [N>J t]] [J>N pro]]',
    ],
    [
      'USA and us',
      '[S [NP [D the] [N USA]] [VP [V beat] [NP us]]]',
      '[V beat [N ~the USA] [N us]]',
    ],
    ['a word that is also German', '[S [NP [N Dogs]] [VP [V die]]]', '[V die [N Dogs]]'],
  ])('%s', check);
});

describe('other projections', () => {
  it.each<Case>([
    [
      'a possessor and auxiliaries',
      "[TP [DP [DP [D the] [NP [N king]]] [D' [D 's] [NP [N' [AP [A old]] [N' [N hat]]]]]] [T' [T has] [PerfP [Perf been] [VoiceP [Voice being] [VP [V cleaned]]]]]]",
      "[V ~has ~been ~being cleaned [N hat [N>J ~the king ~'s] [J old]]]",
    ],
    [
      'PRN, NegP and QP',
      "[TP [PRN He] [T' [T does] [NegP [Neg not] [VP [V like] [QP [Q any] [N cheese]]]]]]",
      '[V ~does like [N He] [A not] [N ~any cheese]]',
    ],
    [
      'ConjP',
      "[S [ConjP [NP cats] [Conj' [Conj and] [NP dogs]]] [VP [V fight]]]",
      '[V fight {N &and +[N cats] +[N dogs]}]',
    ],
    [
      '&P',
      "[TP [&P [DP John] [&' [& and] [DP Mary]]] [T' [T will] [VP [VP [V sing]] [Conj or] [VP [V dance]]]]]",
      '{V ~will &or +[V sing] +[V dance] {N &and +[N John] +[N Mary]}}',
    ],
    [
      'a small clause',
      '[TP [DP I] [VP [V consider] [SC [DP him] [AP smart]]]]',
      '[V consider [N I] [N him] [J>N smart]]',
    ],
    [
      'bare phrase structure',
      '[V [D [D the] [N cat]] [V [V ate] [D [D the] [N fish]]]]',
      '[V ate [N ~the cat] [N ~the#2 fish]]',
    ],
    [
      'over Penn tags',
      "(TP (DP (DT the) (NN dog)) (T' (MD will) (VP (VB bark))))",
      '[V ~will bark [N ~the dog]]',
    ],
    [
      'functions as labels',
      '[S [Subj [Det The] [Noun dog]] [Pred [Verb chased] [Obj [Det a] [Noun cat]]]]',
      '[V chased [N ~The dog] [N ~a cat]]',
    ],
    [
      'names in full',
      '[Sentence [NounPhrase [Article The] [Noun dog]] [VerbPhrase [Verb barks]]]',
      '[V barks [N ~The dog]]',
    ],
  ])('%s', check);
});

describe('roofs', () => {
  it.each<Case>([
    ['over a clause', '[S John sleeps]', '[V sleeps [N John]]'],
    ['over a subject', '[S the old man [VP saw [NP us]]]', '[V saw [N ~the man [J old]] [N us]]'],
    [
      'over a complement clause',
      '[S [NP I] [VP think [CP that the old man left the room]]]',
      '[V think [N I] [V>N ~that left [N ~the man [J old]] [N ~the#2 room]]]',
    ],
    [
      'over prepositional phrases',
      '[S [NP the man in the park] [VP saw the dog with a telescope]]',
      '[V saw [N ~the man [N>J ~in ~the#2 park]] [N ~the#3 dog] [N>A ~with ~a telescope]]',
    ],
    ['over an infinitive', '[S [NP She] [VP wants to leave]]', '[V wants [N She] [V>N ~to leave]]'],
    ['over a goal', '[S [NP She] [VP went to school]]', '[V went [N She] [N>A ~to school]]'],
    [
      'over an adverb and its verb',
      '[S [NP Dogs] [VP often chase cats]]',
      '[V chase [N Dogs] [A often] [N cats]]',
    ],
    [
      'over a particle',
      '[S [NP They] [VP picked up the book]]',
      '[V picked ~up [N They] [N ~the book]]',
    ],
    [
      'over a relative clause',
      '[S [NP the boy who left] [VP is very happy]]',
      '[V is [N ~the boy [V>J left [N who]]] [J>N happy [A very]]]',
    ],
    ['over a possessor', "[S [NP John 's book] [VP fell]]", "[V fell [N book [N>J John ~'s]]]"],
  ])('%s', check);
});
