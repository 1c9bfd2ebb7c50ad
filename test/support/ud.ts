import { readFileSync } from 'node:fs';

/** Two sentences with multiword tokens, an empty node, a word with a space, and a key named as ours is. */
export const UD = readFileSync('test/fixtures/ud.conllu', 'utf8');

/** Another parser's: the binoculars are the man's. */
export const OTHER_UD = UD.replace('2\tobl\t2:obl', '4\tnmod\t4:nmod');

/** An export without what Stemma adds. */
export function withoutOurKeys(text: string) {
  return text
    .replace(/^# stemma = .*\n/gm, '')
    .replace(/\|?(((?:Tds)*)Block=\d+\|\2Role=|TdsCandidate=Yes)[^\t\n]*/g, '')
    .replace(/\t(?=[\t\n])/g, '\t_');
}

export function rowsOf(text: string) {
  return text.split('\n').flatMap((line) => (/^\d/.test(line) ? [line.split('\t')] : []));
}

/** The faults of UD's levels 1 and 2 that editing and writing could bring in, and two subjects. */
export function faultsIn(file: string) {
  const ids = new Set();
  return file.split(/(?<=\n\n)/).flatMap((sentence) => {
    const rows = rowsOf(sentence);
    const words = rows.filter(([id]) => /^\d+$/.test(id));
    const nodes = new Set(['0', ...rows.map(([id]) => id)]);
    const id = /^# sent_id = ([^\s/]+)$/m.exec(sentence)?.[1];
    let [text, covered] = ['', 0];
    for (const { 0: id, 1: form, 9: misc } of rows) {
      const [first, last = first] = id.split('-').map(Number);
      if (id.includes('.') || first <= covered) continue;
      text += form + (misc.includes('SpaceAfter=No') ? '' : ' ');
      covered = last;
    }
    const rooted = (word, depth = 0) =>
      word && depth < words.length && (word[6] === '0' || rooted(words[word[6] - 1], depth + 1));
    const reached = (id) => {
      const above = new Set([id]);
      for (const node of above)
        for (const edge of rows.find((row) => row[0] === node)?.[8].split('|') ?? [])
          above.add(edge.split(':')[0]);
      return above.has('0');
    };
    const subjects = words
      .filter((word) => /^[nc]subj(:pass)?$/.test(word[7]))
      .map((word) => word[6]);
    const checks = {
      accents: sentence === sentence.normalize(),
      id: id && ids.size < ids.add(id).size,
      text:
        sentence.replace(/ +/g, ' ').includes(`# text = ${text.trim()}\n`) &&
        covered === words.length,
      cells: rows.every(
        (row) => row.length === 10 && row.every((cell) => /^\S(.*\S)?$/.test(cell)),
      ),
      numbers: words.every(([id], w) => Number(id) === w + 1),
      tree:
        words.every((word) => rooted(word)) && words.filter((word) => word[6] === '0').length === 1,
      enhanced: rows.every((row) =>
        (row[8].match(/(?<=^|\|)[\d.]+/g) ?? []).every(
          (head) => nodes.has(head) && head !== row[0],
        ),
      ),
      connected:
        rows.every((row) => row[8] === '_') ||
        rows.every(([id]) => id.includes('-') || reached(id)),
      subjects: new Set(subjects).size === subjects.length,
    };
    return Object.keys(checks).flatMap((check) => (checks[check] ? [] : `${id}: ${check}`));
  });
}
