// The model-labelled sentences of data/training, one a line, each word as
// form/UPOS/head/relation[/features]. Final punctuation is bare, and “#” starts a heading.
import { readFileSync } from 'node:fs';
import { udTexts } from './ud.ts';

interface Word {
  form: string;
  upos: string;
  head: number;
  relation: string;
  features: string;
}

/** How often each “lemma, tab, features” occurs under a key of `keysOf`. */
type Readings = Map<string, Map<string, number>>;

const UPOS = 'ADJ|ADP|ADV|AUX|CCONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SCONJ|SYM|VERB|X';
const FEATURE = String.raw`[A-Z][\w[\]]*=[\w,]+`;
const WORD = new RegExp(
  String.raw`^(.+)/(${UPOS})/(\d+)/([a-z]+(?::[a-z]+)?)(?:/(${FEATURE}(?:\|${FEATURE})*))?$`,
);

export function writtenConllu(language: string): string {
  const file = `data/training/${language}.txt`;
  const treebanks = udTexts(language, 'train-');
  return linesToConllu(readFileSync(file, 'utf8'), file, treebanks.join('\n'));
}

/** Lemmas, and the features that a line leaves out, come from the CoNLL-U of `treebank`. */
export function linesToConllu(text: string, file: string, treebank: string): string {
  const readings = readingsOf(treebank);
  const sentences = text.split('\n').map((line, i) => {
    if (line.trim() === '' || line.startsWith('#')) return '';
    const place = `${file}:${i + 1}`;
    const words = readWords(line, place);
    checkTree(words, place);
    const rows = words.map((word, k) => rowOf(word, k + 1, readings));
    return `# sent_id = ${place}\n${rows.join('\n')}\n\n`;
  });
  return sentences.join('');
}

function readWords(line: string, place: string): Word[] {
  const tokens = line.trim().split(/\s+/);
  const matches = tokens.map((token) => WORD.exec(token));
  const root = matches.findIndex((match) => match?.[3] === '0') + 1;
  if (matches.filter((match) => match?.[3] === '0').length !== 1) {
    throw new Error(`${place}: a sentence needs exactly one well-formed word with head 0.`);
  }
  return tokens.map((token, i) => {
    const match = matches[i];
    if (match !== null) {
      const [, form, upos, head, relation] = match;
      return { form, upos, head: Number(head), relation, features: match.at(5) ?? '_' };
    }
    if (/^\p{P}+$/u.test(token)) {
      return { form: token, upos: 'PUNCT', head: root, relation: 'punct', features: '_' };
    }
    throw new Error(`${place}: “${token}” is not form/UPOS/head/relation.`);
  });
}

function checkTree(words: readonly Word[], place: string): void {
  for (const { form, head, relation } of words) {
    if (head > words.length) throw new Error(`${place}: the head of “${form}” is past the end.`);
    if ((head === 0) !== (relation === 'root')) {
      throw new Error(`${place}: “${form}” must have both head 0 and “root”, or neither.`);
    }
  }
  for (const { form, head } of words) {
    for (let at = head, steps = 0; at !== 0; at = words[at - 1].head, steps++) {
      if (steps > words.length) throw new Error(`${place}: “${form}” hangs from a cycle.`);
    }
  }
}

/** The narrower key is first, so that an object does not take the case of a commoner subject. */
function keysOf(form: string, upos: string, relation: string): string[] {
  const key = `${form.toLowerCase()}\t${upos}`;
  return [`${key}\t${relation}`, key];
}

function readingsOf(treebank: string): Readings {
  const readings: Readings = new Map();
  for (const row of treebank.split('\n')) {
    if (!/^\d+\t/.test(row)) continue;
    const [, form, lemma, upos, , features, , relation] = row.split('\t');
    const reading = `${lemma}\t${features}`;
    for (const key of keysOf(form, upos, relation)) {
      const counts = readings.get(key) ?? new Map<string, number>();
      readings.set(key, counts.set(reading, (counts.get(reading) ?? 0) + 1));
    }
  }
  return readings;
}

function rowOf(word: Word, id: number, readings: Readings): string {
  const { form, upos, head, relation } = word;
  const known = keysOf(form, upos, relation).find((key) => readings.has(key));
  const counts = [...(readings.get(known ?? '') ?? [])];
  const commonest = counts.sort((a, b) => b[1] - a[1]).at(0)?.[0] ?? '_\t_';
  const [lemma, usual] = commonest.split('\t');
  // A noun's form does not show its case.
  const shown = /^(NOUN|PROPN)$/.test(upos) ? usual.replace(/Case=\w+\|?/, '') : usual;
  const features = mergedFeatures(shown, word.features);
  return [id, form, lemma, upos, '_', features, head, relation, '_', '_'].join('\t');
}

function mergedFeatures(usual: string, written: string): string {
  const pairs = `${usual}|${written}`.split('|').filter((pair) => pair.includes('='));
  const byName = new Map(pairs.map((pair) => [pair.split('=')[0], pair]));
  return [...byName.values()].sort((a, b) => a.localeCompare(b, 'en')).join('|') || '_';
}
