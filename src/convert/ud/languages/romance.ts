// Clitics and relative words of French, Italian, Portuguese and Spanish. Each treebank draws its
// own line between pronoun and marker; these rules draw one for all.
import { inverted, setOf } from '../../../base/tables.ts';
import { opensBlock, supplant, type UdDraft, type UdNode } from '../nodes.ts';
import { featureOf, finiteWord, hasAdposition, hasSubject } from '../traits.ts';

const REFLEXIVES = setOf("se s' si -se");
/** These are reflexive when the verb has their person and number. */
const PERSONAL = inverted({
  '1 Sing': "me m' mi -me",
  '2 Sing': "te t' ti -te -toi",
  '1 Plur': 'nous nos ci -nous -nos',
  '2 Plur': 'vous os vos vi -vous',
});
const WHERE = setOf('où dove onde donde dónde');
const WHEN = setOf('quand quando cuando');
const PREPOSITIONS = setOf('a à com contra de em para por sobre');

export function markRomanceWords(draft: UdDraft): void {
  // Latin and Czech have a "se" too, and nouns with cases.
  const declines = draft.words.some((word) => word.upos !== 'PRON' && featureOf(word, 'Case'));
  const portuguese = draft.words.some(isPortuguese);
  for (const word of draft.words) {
    const { form, relation, parent } = word;
    if (form === 'o') markNeuterArticle(draft, word);
    if (!parent || word.kind === 'part' || word.hasChild('fixed')) continue;
    // One Portuguese treebank calls the impersonal "se" a subject.
    if (!declines && (portuguese || relation !== 'nsubj') && isReflexive(word, parent))
      if (!isDativeSe(draft, word)) word.relate('expl:pv', 'functional');
    if (/^(que|che)$/.test(form) && relation === 'mark' && parent.label === 'acl:relcl')
      markRelative(word, parent);
    // "Tiene que ir" joins no equals.
    if (form === 'que' && relation === 'cc' && isAfterHave(word, parent)) {
      word.relate('mark');
      parent.relate('xcomp');
    }
    if (WHERE.has(form) && /^(mark|obl|iobj)$/.test(relation)) {
      word.relate('advmod', 'content');
      word.category = 'A';
    }
    if (WHEN.has(form) && relation === 'advmod' && parent.relation === 'advcl')
      word.relate('mark', 'functional');
    // "Gosta de música" has no direct object, unlike Spanish "ve a Juan" and French "pas de pain".
    if (relation === 'iobj' || (relation === 'obj' && portuguese))
      if (word.childrenBy('case').some((c) => PREPOSITIONS.has(c.form))) word.relate('obl:arg');
  }
}

function isPortuguese({ form, upos }: UdNode): boolean {
  return upos === 'DET' ? /^([ao]s?|uma?)$/.test(form) : /^(em|com|eu)$|ã|õe/.test(form);
}

/** Spanish "le" becomes "se" before another pronoun: "se lo dije". French and Italian have `iobj`. */
function isDativeSe({ words }: UdDraft, { form, label, position, token }: UdNode): boolean {
  const dative = label === 'obl:arg' || (label === 'iobj' && token.lemma === 'él');
  return form === 'se' && dative && /^l[ao]s?$/.test(words.at(position + 1)?.form ?? '');
}

function isReflexive(word: UdNode, head: UdNode): boolean {
  const { form, upos, relation, children, token } = word;
  if (upos !== 'PRON' || children.length > 0 || featureOf(word, 'PronType') === 'Dem') return false;
  if (!/^(obj|iobj|obl|expl|nsubj|dep)$/.test(relation)) return false;
  if (REFLEXIVES.has(form)) return true;
  if (relation === 'nsubj' || word.label === 'expl:subj' || token.lemma === 'I') return false;
  // In "je vais me lever" the infinitive has the subject of the verb above it.
  let verb = head;
  while (verb.relation === 'xcomp' && verb.parent && !verb.parent.hasChild('obj', 'iobj'))
    verb = verb.parent;
  const finite = finiteWord(verb);
  return PERSONAL.get(form) === `${featureOf(finite, 'Person')} ${featureOf(finite, 'Number')}`;
}

/** The "que" of "el libro que leo" and of "la base con la que se creó" is a pronoun. */
function markRelative(word: UdNode, verb: UdNode): void {
  if (!opensBlock(verb) || verb.childrenBy('nsubj', 'obj', 'obl').some(isRelativeWord)) return;
  for (const child of verb.childrenBy('case', 'det'))
    if (child.position < word.position) child.hangFrom(word);
  word.relate(hasAdposition(word) ? 'obl' : hasSubject(verb) ? 'obj' : 'nsubj', 'content');
  word.category = 'N';
}

function isAfterHave(que: UdNode, { relation, parent }: UdNode): boolean {
  const have = /^(tener|haber)$/.test(parent?.token.lemma ?? '');
  return have && relation === 'conj' && parent?.position === que.position - 1;
}

function isRelativeWord(word: UdNode): boolean {
  return featureOf(word, 'PronType')?.includes('Rel') ?? false;
}

/** Portuguese "o que". */
function markNeuterArticle(draft: UdDraft, article: UdNode): void {
  const que = article.childrenBy('fixed').find(({ form }) => form === 'que');
  if (!que || !opensBlock(article)) return;
  supplant(draft, que, article, 'det');
  Object.assign(que, { role: 'content', kind: 'word', category: 'N' });
  article.role = 'functional';
}
