// Reads a Hunspell dictionary whose flags are single characters. The spelling checkers in npm
// expand one too, but forget which rule made a form, and that is what tells its class.
import { packageLines, words } from './source.ts';

interface Stem {
  readonly word: string;
  readonly flags: string;
  /** What follows on its line. */
  readonly note: string;
}

interface Rule {
  readonly prefix: boolean;
  readonly strip: number;
  readonly affix: string;
  readonly condition: RegExp;
  readonly flags: string;
  readonly note: string;
}

export interface Dictionary {
  readonly stems: readonly Stem[];
  /** What the rules of one flag make of a word, each with its rule's further flags and note. */
  readonly derive: (word: string, flag: string) => Stem[];
}

export function readHunspell(pinned: string): Dictionary {
  const rules = new Map<string, Rule[]>();
  for (const line of packageLines(pinned, 'index.aff')) {
    const [kind, flag, ...fields] = words(line);
    if ((kind !== 'SFX' && kind !== 'PFX') || fields.length < 3) continue;
    const [strip, added, pattern, note = ''] = fields.map((field) => field.replace(/^0/, ''));
    const [affix, flags = ''] = added.split('/');
    const prefix = kind === 'PFX';
    const condition = new RegExp(prefix ? `^(?=${strip})${pattern}` : `${pattern}(?<=${strip})$`);
    rules.set(flag, [
      ...(rules.get(flag) ?? []),
      { prefix, strip: strip.length, affix, condition, flags, note },
    ]);
  }
  const stems = packageLines(pinned, 'index.dic')
    .slice(1)
    .map((line) => {
      const [entry, note = ''] = line.split('\t');
      const [word, flags = ''] = entry.trim().split('/');
      return { word, flags, note };
    });
  const derive = (word: string, flag: string): Stem[] =>
    (rules.get(flag) ?? [])
      .filter(({ condition }) => condition.test(word))
      .map(({ prefix, strip, affix, flags, note }) => ({
        word: prefix ? affix + word.slice(strip) : word.slice(0, word.length - strip) + affix,
        flags,
        note,
      }));
  return { stems, derive };
}
