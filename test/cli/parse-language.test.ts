import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { writeGrammar } from '../../src/parse/treegram/file.ts';
import { toyGrammar } from '../parse/treegram/support.ts';
import { useCommand } from './support.ts';

const { stemma, file } = useCommand();
file('fr.txt', 'Il parle au voisin. Nous aimons cette chanson.');
file('de.txt', 'Wir schlafen im Garten.');
file('nl.txt', 'Mijn zus leest een boek.');
file('toy.bin', writeGrammar(toyGrammar()));
file('own.bin', readFileSync('public/models/nucleus-fr.bin'));

function summary(json: string) {
  return JSON.parse(json).sentences.map(
    ({ language, tds }) => `${language}: ${tds.words.map(({ form }) => form).join(' ')}`,
  );
}

it('finds each file’s language, says so, and refuses one that it lacks', () => {
  const run = stemma('parse fr.txt nl.txt de.txt --language auto --to json --threads 2');
  expect(summary(run.stdout)).toEqual([
    'fr: Il parle à le voisin .',
    'fr: Nous aimons cette chanson .',
    'de: Wir schlafen in dem Garten .',
  ]);
  expect(run.stderr).toMatch(
    /^fr.txt: parsing as French.\nnl.txt: the text looks like Dutch.*CoNLL-U.*\nde.txt: parsing as German.\n$/,
  );
  expect(run.status).toBe(1);
});

it('stays English by default, with one warning a file and no new key', () => {
  const run = stemma('parse fr.txt nl.txt --scorer parser --to json --threads 1');
  expect(run.stderr).toMatch(
    /^fr.txt: sentence 1 looks like French, but is parsed as English. Try --language fr.\nnl.txt: .* Dutch.*\n$/,
  );
  expect(run.stdout).not.toContain('"language"');
  expect(run.status).toBe(0);
});

it('gives the user’s own files the language’s tokenizer, and leaves given tokens alone', () => {
  const first = (options, text) =>
    summary(stemma(`parse - --language fr --to json --threads 1 ${options}`, text).stdout)[0];
  expect(first('--model own.bin', "J'écris au voisin.")).toBe("fr: J' écris à le voisin .");
  expect(first('--parser treegram --grammar toy.bin --scorer parser', "J'écris.")).toBe(
    "fr: J' écris .",
  );
  expect(first('--tokenized', 'Il parle au voisin')).toBe('fr: Il parle au voisin');
});

it.each([
  ['--language fr --parser treegram --to json', /Only the nucleus parser ships for French/],
  ['--language fr --to brackets', /builds blocks and no trees/],
  ['--language auto --to brackets', /builds blocks and no trees/],
  ['--language nl --to json', /en, fr, de, it, es, pt, auto/],
])('refuses %s', (options, message) => {
  expect(stemma(`parse fr.txt ${options}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
