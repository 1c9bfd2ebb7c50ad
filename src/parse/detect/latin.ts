// The detector's library has no Latin, which classes in syntax do use. Its endings give it away.

const WORDS = new Set(
  `ab ac ad adhuc apud atque aut autem cum cur ego enim eo erat ergo erit esse est et etiam ex haec
  heri hic hoc hodie iam igitur ille illa illud in inter ipse mea meus mihi nec nemo neque nihil
  nobis non nonne nos nunc omnes omnia post quae quam quia quid quis quod quomodo sed semper sine
  sum sunt tamen tibi ubi ut valde vobis`.split(/\s+/),
);
const PLAIN_ENDING = /..(?:[aeu]m|[aei]t|[aiou]s|[ae]nt|ere|are|ire)$/;
const OWN_ENDING =
  /.(?:ae|[ao]rum|ibus|[aei]tur|ntur|[aeiu]mus|unt|bat|bant|vit|isti|[ms]que|ii|ium|ius|uum|iam)$/;
const FOREIGN = /[^a-zāēīōūȳ]|[kwyzj]|sh|sch|ou|ee|oo|gh|ão|ck|ei.|ai./;

/** How Latin a word looks, from -2 to 2. It is in lower case. */
export function latinity(word: string): number {
  if (FOREIGN.test(word)) return -2;
  if (/[āēīōūȳ]/.test(word) || OWN_ENDING.test(word)) return 2;
  if (WORDS.has(word)) return word.length > 3 ? 2 : 1;
  if (PLAIN_ENDING.test(word)) return 1;
  return word.length > 3 && /[aeio]$|or$|er$|es$/.test(word) ? 0 : -1;
}
