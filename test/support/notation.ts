// A compact notation for structures in tests and in data/everyday.
//
//   [V ~is singing [N Mary] [N ~an song {J &and +[J old] +[J beautiful]}]]
//
// [ ] is a standard block and { } a junction; + marks a conjunct. N>J is original N, derived J.
// ~ marks a functional word, & a conjunction and ^ punctuation. A form that the sentence repeats
// is written the#2 from its second occurrence on.
import { canonical } from '../../src/tds/canonical.ts';
import { faultOf } from '../../src/tds/faults.ts';
import { outline } from '../../src/tds/outline.ts';
import { ROLES, type Block, type Category, type Tds } from '../../src/tds/tds.ts';

const MARKS = { content: '', functional: '~', conjunction: '&', punctuation: '^' };

function namesOf(forms: readonly string[]): string[] {
  const seen = new Map<string, number>();
  return forms.map((form) => {
    const count = (seen.get(form) ?? 0) + 1;
    seen.set(form, count);
    return count > 1 ? `${form}#${count}` : form;
  });
}

export function notate(tds: Tds): string {
  const names = namesOf(tds.words.map((word) => word.form));
  const outlines = outline(tds);
  const write = (b: number): string => {
    const { kind, conjunct, original, derived } = tds.blocks[b];
    const inside = [
      original === derived ? original : `${original}>${derived}`,
      ...outlines[b].words.map((w) => MARKS[tds.words[w].role] + names[w]),
      ...outlines[b].conjuncts.map(write),
      ...outlines[b].dependents.map(write),
    ].join(' ');
    return (conjunct ? '+' : '') + (kind === 'junction' ? `{${inside}}` : `[${inside}]`);
  };
  return write(0);
}

/** Builds a structure over `sentence`, whose words may carry tags: `Mary/NNP sings/VBZ`. */
export function build(sentence: string, notation: string): Tds {
  const tokens = sentence.split(' ').map((token) => /^(.+?)(?:\/([^/]+))?$/.exec(token)!);
  const names = namesOf(tokens.map((token) => token[1]));
  const words = tokens.map(([, form, tag = 'X']) => ({ form, tag, role: 'content', block: -1 }));
  const blocks: Block[] = [];
  const open: number[] = [];
  const pattern = /(\+?)([[{])([VNJA])(?:>([VNJA]))?|([\]}])|([~&^]?)([^\s\]}]+)/g;
  for (const [, plus, opener, original, derived, closer, mark, name] of notation.matchAll(
    pattern,
  )) {
    if (closer) open.pop();
    else if (opener) {
      blocks.push({
        kind: opener === '{' ? 'junction' : 'standard',
        parent: open.at(-1) ?? -1,
        conjunct: plus === '+',
        original: original as Category,
        derived: (derived ?? original) as Category,
        label: '',
      });
      open.push(blocks.length - 1);
    } else {
      if (!names.includes(name)) throw new Error(`“${name}” is not in the sentence`);
      const role = ROLES.find((key) => MARKS[key] === mark);
      Object.assign(words[names.indexOf(name)], { role, block: open.at(-1) });
    }
  }
  const fault = faultOf({ words, blocks } as Tds);
  if (fault) throw new Error(`Bad notation: ${fault}`);
  return canonical({ words, blocks } as Tds, 0).tds;
}

/** The structure with nothing but its forms, tags, blocks and categories. */
export function bareStructure({ words, blocks }: Tds): Tds {
  return {
    words: words.map(({ form, tag, role, block }) => ({ form, tag, role, block })),
    blocks: blocks.map((block) => ({ ...block, label: '', function: undefined })),
  };
}
