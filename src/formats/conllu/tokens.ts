// Rows to tokens and back. Multiword tokens and empty nodes ride on the word beside them.
import { compact } from '../../base/compact.ts';
import { InputError } from '../../base/input-error.ts';
import { LIMITS, REFUSALS } from '../../base/limits.ts';
import { isUpos } from '../../tagsets/tagset.ts';
import { writtenTokens } from '../../tds/tds.ts';
import type { EmptyNode, Multiword, Mutable, SourceColumns, Token } from '../../tds/tds.ts';
import { DEPREL, DEPS, EMPTY, filled, FORM, ID, LEMMA, MISC, type Row } from './rows.ts';
import { readSpace, withSpace } from './spacing.ts';

/** Which columns are a source's annotation, and not Stemma's guesses. */
export type Given = 'nothing' | 'tags' | 'all';

/** UD 1 called one class by another name, and CoNLL-X's coarse tags say less than its fine ones. */
export function tagOf(upos: string, xpos: string): string {
  return upos === 'CONJ' ? 'CCONJ' : isUpos(upos) || xpos === EMPTY ? upos : xpos;
}

/** Whether the word's UPOS and XPOS are a source's. */
export function hasGivenTags({ tag, source }: Token): boolean {
  return source !== undefined && (isUpos(tag) || (source.upos ?? source.xpos) !== undefined);
}

/** Takes the rows of one sentence in turn. */
export class TokenBuilder {
  private readonly words: (Omit<Token, 'source'> & { source: Mutable<SourceColumns> })[] = [];
  private readonly given: Given;
  private before: EmptyNode[] = [];
  /** The last multiword token, with the positions of its words. */
  private range: { multiword: Multiword; first: number; last: number; space?: string } | undefined;

  constructor(given: Given) {
    this.given = given;
  }

  private get count(): number {
    return this.words.length;
  }

  add(row: Row): void {
    const id = row.cells[ID];
    if (id === String(this.count + 1)) this.addWord(row);
    else if (/^\d+-\d+$/.test(id)) this.addRange(row);
    else if (/^\d+\.\d+$/.test(id)) this.addEmptyNode(row);
    else {
      const hint = id === '1' ? '; a blank line may be missing before it' : '';
      throw new InputError(`word ${this.count + 1} is numbered “${id}”${hint}`);
    }
  }

  finish(): Token[] {
    if (this.count === 0) throw new InputError('the sentence has no words');
    if (this.range && this.range.last >= this.count)
      throw new InputError(`the token “${this.range.multiword.form}” runs past the last word`);
    if (this.given !== 'nothing') return this.words;
    return this.words.map(({ source, ...token }) =>
      Object.keys(source).length > 0 ? { ...token, source } : token,
    );
  }

  private addWord({ cells, extra }: Row): void {
    const [id, form, lemma, upos, xpos, features, head, relation, enhanced] = cells;
    const { given, range, count } = this;
    if (form.trim() === '') throw new InputError(`word ${id} is empty`);
    if (count === LIMITS.words) throw new InputError(REFUSALS.words);
    const headed = given === 'all' && head !== EMPTY;
    if (headed && !/^-?\d{1,9}$/.test(head))
      throw new InputError(`the head of “${form}”, “${head}”, is not a word’s number`);
    const tagged = given !== 'nothing';
    const covered = range !== undefined && count <= range.last;
    const misc = filled(cells[MISC]);
    const space = covered ? (count === range.last ? range.space : undefined) : readSpace(misc);
    const source = compact({
      upos: tagged && !isUpos(upos) ? upos : undefined,
      xpos: tagged ? filled(xpos) : undefined,
      head: headed ? Number(head) - 1 : undefined,
      relation: headed ? relation : given === 'all' ? filled(relation) : undefined,
      enhanced: filled(enhanced),
      misc: covered ? misc : beyondSpace(misc, space),
      extra,
      multiword: range?.first === count ? range.multiword : undefined,
      emptyNodes: count === 0 && this.before.length > 0 ? this.before : undefined,
    });
    const tag = tagged ? tagOf(upos, xpos) : xpos;
    this.words.push(
      compact({ form, tag, lemma: filled(lemma), features: filled(features), space, source }),
    );
  }

  private addRange({ cells, extra }: Row): void {
    const [first, last] = cells[ID].split('-').map((id) => Number(id) - 1);
    if (first !== this.count || last < first || (this.range && first <= this.range.last))
      throw new InputError(`the range ${cells[ID]} does not fit before word ${this.count + 1}`);
    const columns = cells.slice(LEMMA, MISC);
    const misc = filled(cells[MISC]);
    const space = readSpace(misc);
    const multiword = compact({
      form: cells[FORM],
      length: last - first + 1,
      columns: columns.some(filled) ? columns.join('\t') : undefined,
      misc: beyondSpace(misc, space),
      extra,
    });
    this.range = { multiword, first, last, space };
  }

  private addEmptyNode({ cells, extra }: Row): void {
    const id = cells[ID];
    if (parseInt(id) !== this.count)
      throw new InputError(`the empty node ${id} does not follow word ${parseInt(id)}`);
    const columns = cells.slice(FORM, DEPS).join('\t');
    const [enhanced, misc] = [filled(cells[DEPS]), filled(cells[MISC])];
    const node = compact({ id, columns, enhanced, misc, extra });
    const source = this.words.at(-1)?.source;
    if (source) source.emptyNodes = [...(source.emptyNodes ?? []), node];
    else this.before.push(node);
  }
}

function beyondSpace(misc: string | undefined, space: string | undefined): string | undefined {
  return misc === withSpace(undefined, space) ? undefined : misc;
}

/** The columns that may be a source's or Stemma's, and Stemma's keys for MISC. */
export interface Annotation {
  readonly upos: string;
  readonly xpos: string;
  readonly head: number;
  readonly relation: string;
  readonly keys: string;
}

export function rowsOf(words: readonly Token[], annotations: readonly Annotation[]): Row[] {
  const rows: Row[] = [];
  const addEmptyNodes = (w: number, before: boolean): void => {
    for (const { id, columns, enhanced, misc, extra } of words[w].source?.emptyNodes ?? []) {
      const cells = [id, ...cellsIn(columns, DEPREL), enhanced ?? EMPTY, misc ?? EMPTY];
      if (id.startsWith('0.') === before) rows.push({ cells, extra });
    }
  };
  addEmptyNodes(0, true);
  for (const { first, last, space } of writtenTokens(words)) {
    const multiword = words[first].source?.multiword;
    if (multiword) {
      const { form, columns = '', misc, extra } = multiword;
      const middle = cellsIn(columns, MISC - LEMMA);
      const cells = [`${first + 1}-${last + 1}`, form, ...middle, withSpace(misc, space) ?? EMPTY];
      rows.push({ cells, extra });
    }
    for (let w = first; w <= last; w++) {
      // Within a multiword token, it is the token that says what follows.
      rows.push(rowOf(words[w], w, annotations[w], multiword ? ' ' : space));
      addEmptyNodes(w, false);
    }
  }
  return rows;
}

function cellsIn(columns: string, count: number): string[] {
  const cells = columns.split('\t');
  return Array.from({ length: count }, (_, c) => cells[c] || EMPTY);
}

function rowOf(word: Token, w: number, annotation: Annotation, space: string): Row {
  const { form, lemma = EMPTY, features = EMPTY, source = {} } = word;
  const { upos, xpos, head, relation, keys } = annotation;
  const misc = withSpace(source.misc, space);
  const all = misc && keys ? `${misc}|${keys}` : (misc ?? keys);
  const middle = [upos, xpos, features, String(head + 1), relation, source.enhanced ?? EMPTY];
  return { cells: [String(w + 1), form, lemma, ...middle, all], extra: source.extra };
}
