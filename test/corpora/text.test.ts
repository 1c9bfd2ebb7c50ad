import { expect, it } from 'vitest';
import { shippedParser } from '../../scripts/measure/shipped.ts';
import { readText } from '../../src/formats/read/read.ts';
import { plainForm } from '../../src/base/spelling.ts';
import { wordsFor } from '../../src/parse/parser.ts';
import { writtenSentences } from '../../src/parse/text/sentences.ts';
import { sentenceText, type Token } from '../../src/tds/tds.ts';
import { corpusText, SPLIT } from '../support/corpora.ts';

/** The length of the longest common subsequence. */
function shared(ours: readonly Token[], theirs: readonly Token[]) {
  const row = new Int32Array(theirs.length + 1);
  for (const { form } of ours) {
    const above = row.slice();
    for (const [w, other] of theirs.entries())
      row[w + 1] =
        plainForm(form) === plainForm(other.form) ? above[w] + 1 : Math.max(row[w], above[w + 1]);
  }
  return row[theirs.length];
}

const OPEN = ['NOUN', 'VERB', 'ADJ', 'ADV'];

it.each<[string, number, number]>([
  ['en', 96, 99],
  ['fr', 94, 98.5],
  ['de', 84, 99],
  ['it', 96, 99.3],
  ['es', 96, 99.5],
  ['pt', 94, 99.5],
])('knows and finds the words of %s', async (code, leastKnown, leastF) => {
  const { entries } = readText(corpusText(`ud/${code}/${SPLIT}.conllu.gz`), 'gold.conllu');
  const sentences = entries.flatMap(({ parses }) =>
    parses.map(({ dependencies }) => dependencies!),
  );
  const parser = await shippedParser(code, 'nucleus');
  const upos = ({ tag, source }: Token) => source?.upos ?? tag;
  const open = sentences.flat().filter((word) => OPEN.includes(upos(word)));
  const known = open.filter((word) =>
    parser.lexicon!.analyses(word.form).some((one) => one.startsWith(upos(word))),
  );

  let [right, all] = [0, 0];
  for (const words of sentences) {
    const found = writtenSentences(sentenceText({ words }), parser.textRules).flatMap((sentence) =>
      wordsFor(parser, sentence.words),
    );
    right += shared(words, found);
    all += words.length + found.length;
  }
  const [share, f] = [(100 * known.length) / open.length, (200 * right) / all];
  console.log(`${code}: right tag among the analyses ${share.toFixed(1)}, word F ${f.toFixed(2)}`);
  expect(share).toBeGreaterThan(leastKnown);
  expect(f).toBeGreaterThan(leastF);
});
