import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { isRight } from '../../scripts/measure/everyday/judge.ts';
import { examplesOf, readSet, SETS_FOLDER } from '../../scripts/measure/everyday/sets.ts';
import { faultOf } from '../../src/tds/faults.ts';
import { sentenceText } from '../../src/tds/tds.ts';
import { build } from '../support/notation.ts';

const SETS = readdirSync(SETS_FOLDER).map((file) => file.split(/[-.]/));

describe('the everyday sets', () => {
  it.each(SETS)('%s-%s has a kind and well-formed structures on every line', (language, set) => {
    const examples = readSet(language, set);
    expect(examples.length).toBeGreaterThan(40);
    for (const { kind, text, readings } of examples) {
      expect(kind, text).not.toBe('');
      for (const reading of readings) expect(faultOf(reading), text).toBeNull();
    }
  });

  it('has no sentence twice', () => {
    const texts = SETS.flatMap(([language, set]) => readSet(language, set).map(({ bare }) => bare));
    expect(texts.filter((text, i) => texts.indexOf(text) < i)).toEqual([]);
  });

  it.each([
    ['Dogs bark.\t[V bark [N dogs]]', 'dogs bark', 'dogs bark'],
    ['Rex barks!\t[V barks [N Rex]]', 'Rex barks', 'Rex barks'],
    ["I'm off.\tI'm=I+'m [V 'm [N I] [A off]]", "I'm off", "I 'm off"],
    ['¿Lo ves?\t[V ves [N lo]]', 'lo ves', 'lo ves'],
    ['Au lit !\tau=à+le [N ~à ~le lit]', 'au lit', 'à le lit'],
  ])('reads %s', (line, bare, words) => {
    const [example] = examplesOf(line, 'set');
    expect([example.bare, sentenceText(example.readings[0])]).toEqual([bare, words]);
  });

  it('names the line that leaves a word out', () => {
    expect(() => examplesOf('# kind\nDogs bark.\t[V bark]', 'set')).toThrow(/set:2: .*dogs/);
  });
});

describe('wholly right', () => {
  const right = build('il vend des noix', '[V vend [N il] [N ~des noix]]');

  it('ignores punctuation, tags, capitals and the splitting of “des”', () => {
    const parsed = build('Il/PRON vend de les noix .', '[V vend [N Il] [N ~de ~les noix ^.]]');
    expect(isRight(parsed, [right])).toBe(true);
  });

  it.each([
    ['a block', '[V vend ~des [N il] [N noix]]'],
    ['a role', '[V vend [N il] [N des noix]]'],
    ['a governor', '[V vend [N ~des noix [N il]]]'],
    ['a junction', '[V vend {N +[N il] +[N ~des noix]}]'],
    ['an original category', '[V vend [N il] [J>N ~des noix]]'],
    ['a derived category', '[V vend [N il] [N>A ~des noix]]'],
  ])('sees %s that differs, unless it is another reading', (_, notation) => {
    const parsed = build('il vend des noix', notation);
    expect(isRight(parsed, [right])).toBe(false);
    expect(isRight(parsed, [right, parsed])).toBe(true);
  });
});
