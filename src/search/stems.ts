// Trees and parsers give no lemmas, so an English verb's forms are gathered by a stem of theirs.

const IRREGULAR = `be:am:is:are:was:were:been:being:'m:'s:'re have:has:had:'ve do:does:did:done
  go:goes:went:gone arise:arose:arisen bear:bore:borne beat:beaten become:became begin:began:begun
  bend:bent bind:bound bite:bit:bitten blow:blew:blown break:broke:broken bring:brought build:built
  buy:bought catch:caught choose:chose:chosen come:came deal:dealt die:dying:dies:died dig:dug
  draw:drew:drawn drink:drank:drunk drive:drove:driven eat:ate:eaten fall:fell:fallen feed:fed
  feel:felt fight:fought find:found flee:fled fly:flew:flown forbid:forbade:forbidden
  forget:forgot:forgotten forgive:forgave:forgiven freeze:froze:frozen get:got:gotten
  give:gave:given grow:grew:grown hang:hung hear:heard hide:hid:hidden hold:held keep:kept
  know:knew:known lay:laid lead:led leave:left lend:lent lie:lying:lies:lied:lain light:lit
  lose:lost make:made mean:meant meet:met pay:paid prove:proven ride:rode:ridden ring:rang:rung
  rise:rose:risen run:ran say:said see:saw:seen seek:sought sell:sold send:sent shake:shook:shaken
  shine:shone shoot:shot show:shown sing:sang:sung sink:sank:sunk sit:sat sleep:slept
  speak:spoke:spoken spend:spent stand:stood steal:stole:stolen stick:stuck strike:struck
  swear:swore:sworn sweep:swept swim:swam:swum take:took:taken teach:taught tear:tore:torn
  tell:told think:thought throw:threw:thrown tie:tying:ties:tied understand:understood
  undergo:underwent:undergone wake:woke:woken wear:wore:worn win:won write:wrote:written
  agree:agreed free:freed`;

const BASES = new Map(
  IRREGULAR.split(/\s+/).flatMap((row) => {
    const forms = row.split(':');
    return forms.map((form) => [form, forms[0]] as const);
  }),
);

/** The base of a form that the list of irregular verbs has. */
export function irregularBase(form: string): string | undefined {
  return BASES.get(form.replace('’', "'"));
}

/** One syllable that ends in one vowel and one consonant: "hoped" has an e, where "hopped" has none. */
const SHORT = /^[^aeiou]*[aeiou][^aeiouwxy]$/;

/** The same for every form of a verb, which is in lower case. It need not be a word. */
export function stemOf(form: string): string {
  const base = irregularBase(form) ?? withoutEnding(form);
  if (SHORT.test(base.replace(/e$/, ''))) return base;
  return base
    .replace(/(?<=..)e$/, '')
    .replace(/(?<=[^aeiou])y$/, 'i')
    .replace(/(?<=...l)l$/, '');
}

function withoutEnding(form: string): string {
  const stem = /^(.*[aeiouy].*?)(?:ing|(?<!e)ed)$/.exec(form)?.[1];
  if (stem === undefined) return form.replace(/(?<=.[^su])s$/, '');
  if (/..([bdgmnprt])\1$/.test(stem)) return stem.slice(0, -1);
  return SHORT.test(stem) ? `${stem}e` : stem;
}
