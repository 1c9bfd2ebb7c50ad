// K-best lists for the tests: every way to attach a run of prepositional phrases.
const PHRASES = [
  'of birds',
  'from Spain',
  'with care',
  'in May',
  'near Leeds',
  'for money',
  'at night',
];

/** Every way to make sister phrases of a run, each of which may hold those that follow it. */
function attachments(phrases: string[]): string[] {
  if (phrases.length === 0) return [''];
  const [preposition, noun] = phrases[0].split(' ');
  return phrases.flatMap((_, inside) =>
    attachments(phrases.slice(1, inside + 1)).flatMap((inner) =>
      attachments(phrases.slice(inside + 1)).map(
        (rest) => ` (PP (IN ${preposition}) ${modified(`(NP (NN ${noun}))`, inner)})${rest}`,
      ),
    ),
  );
}

function modified(phrase: string, modifiers: string) {
  return modifiers === '' ? phrase : `(NP ${phrase}${modifiers})`;
}

/** "`subject` sold maps and pictures of birds from Spain…", in BLLIP's layout, with made-up scores. */
export function list(subject: string, count: number) {
  const phrases = PHRASES.slice(0, count > 100 ? 7 : 5);
  const trees = Array.from({ length: phrases.length + 1 }, (_, low) =>
    attachments(phrases.slice(0, low)).flatMap((onObject) =>
      attachments(phrases.slice(low)).map((onVerb) => {
        const object = modified('(NP (NNS maps) (CC and) (NNS pictures))', onObject);
        return `(S1 (S (NP (NNP ${subject})) (VP (VBD sold) ${object}${onVerb}) (. .)))`;
      }),
    ),
  ).flat();
  const lines = trees.slice(0, count).map((tree, i) => `${-100 - i / 8}\n${tree}\n`);
  return `${count}\t${subject}\n${lines.join('')}\n`;
}
