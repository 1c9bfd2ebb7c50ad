// Builds one structure from the elements inside a <TDS>.
import { NO_BLOCK, type Category, type Tds } from '../tds/tds.ts';
import { NO_TAG } from '../tree/tree.ts';
import { unescapeWord } from '../tree/brackets.ts';
import { InputError } from '../base/input-error.ts';
import { LIMITS, REFUSALS } from '../base/limits.ts';
import { refusalOf } from './schema.ts';
import { degreeIn, transferrerIn } from './transference.ts';
import { mend, type XmlBlock, type BoxWord } from './xml-mend.ts';
import {
  BOXES,
  CONJUNCT_BLOCKS,
  DEPENDENT_BLOCKS,
  NUMBERED_CATEGORIES,
  WORD_LISTS,
} from './xml-names.ts';

type Attributes = Readonly<Record<string, string | undefined>>;

const ROLE_OF_LIST = new Map(WORD_LISTS.map(({ list, role }) => [list, role]));

export class XmlSentence {
  private readonly boxes: XmlBlock[] = [];
  /** By position, so it may have holes. */
  private readonly words: BoxWord[] = [];
  /** The open elements, each with the innermost box around or at it. */
  private readonly path = [{ name: 'TDS', box: NO_BLOCK }];

  get isEmpty(): boolean {
    return this.boxes.length === 0;
  }

  open(name: string, attributes: Attributes): void {
    const outer = this.path[this.path.length - 1];
    let box = outer.box;
    if (name === BOXES.standard || name === BOXES.junction)
      box = this.addBox(name, attributes, outer.name, outer.box);
    else if (name === 'FullWord' || name === 'EmptyWord') this.addWord(attributes, outer.name, box);
    this.path.push({ name, box });
  }

  close(): void {
    this.path.pop();
  }

  finish(): { tds: Tds; mends: string[] } {
    if (this.words.length === 0) throw new InputError('the sentence has no words');
    const hole = this.words.findIndex((word) => word === undefined);
    if (hole >= 0) throw new InputError(`no word has position ${hole}`);
    const mended = mend(this.boxes, this.words);
    const refusal = refusalOf(mended.tds);
    if (refusal !== null) throw new InputError(`the structure is malformed: ${refusal}`);
    return mended;
  }

  private addBox(name: string, attributes: Attributes, list: string, parent: number): number {
    if (parent === NO_BLOCK && !this.isEmpty) throw new InputError('the sentence has two roots');
    if (parent !== NO_BLOCK && list !== CONJUNCT_BLOCKS && list !== DEPENDENT_BLOCKS)
      throw new InputError(`<${name}> may not stand in <${list}>`);
    if (this.boxes.length >= 2 * LIMITS.words) throw new InputError('there are too many blocks');
    this.boxes.push({
      kind: name === BOXES.junction ? 'junction' : 'standard',
      parent,
      conjunct: list === CONJUNCT_BLOCKS && parent !== NO_BLOCK,
      original: categoryOf(attributes.OrigCat),
      derived: categoryOf(attributes.DerivedCat),
      label: attributes.OrigNodeLabel ?? '',
      ...degreeIn(attributes.Degree),
      function: attributes.Function,
    });
    return this.boxes.length - 1;
  }

  private addWord(
    { Word, PosLabel, Position, Transferrer }: Attributes,
    list: string,
    block: number,
  ): void {
    const role = ROLE_OF_LIST.get(list);
    if (role === undefined || block === NO_BLOCK)
      throw new InputError(`a word may not stand in <${list}>`);
    if (!Word) throw new InputError('a word has no text');
    if (!/^\d+$/.test(Position ?? '')) throw new InputError(`“${Word}” has no position`);
    const position = Number(Position);
    if (position >= LIMITS.words) throw new InputError(REFUSALS.words);
    if (position in this.words) throw new InputError(`two words have position ${position}`);
    if (role === 'content' && this.boxes[block].kind === 'junction')
      throw new InputError(`“${Word}” is a junction's content word`);
    this.words[position] = {
      form: unescapeWord(Word),
      tag: PosLabel ?? NO_TAG,
      role,
      block,
      ...transferrerIn(Transferrer),
    };
  }
}

function categoryOf(text: string | undefined): Category | null {
  if (text === undefined || text === '-1') return null;
  if (!/^[0-3]$/.test(text)) throw new InputError(`there is no category “${text}”`);
  return NUMBERED_CATEGORIES[Number(text)];
}
