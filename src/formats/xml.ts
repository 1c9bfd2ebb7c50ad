// Reads the XML of Sangati's TDS tool. A broken sentence is reported in its place, and reading
// goes on with a fresh parser at the next one.
import { SaxesParser, type SaxesTagPlain } from 'saxes';
import type { Entry } from '../document/entry.ts';
import type { Problem } from '../document/problem.ts';
import { InputError } from '../base/input-error.ts';
import { readExtras, type Extras } from './extras.ts';
import type { Reading, StructureReader } from './read/reading.ts';
import { UNNAMED } from './xml-names.ts';
import { XmlSentence } from './xml-sentence.ts';

export function looksLikeXml(head: string): boolean {
  if (!/^\s*</.test(head)) return false;
  // Stemma's own files may open with comments longer than the head, or hold no sentence.
  return /<TDS[\s/>]|<corpus id="[^"]*" >\s*(<!--|<\?stemma|<\/corpus>)/.test(head);
}

export function createXmlReader(file: string): StructureReader {
  return new XmlReader(file);
}

const BOUNDARY = /(?=<TDS(?:[\s/>]|$)|<\?xml\s)|(?<=<\/TDS>)/;
const SENTENCE_START = /^<TDS([\s/>]|$)/;

/** The original escapes nothing. Its words hold no spaces, which shows where a value ends. */
function escapeRawValues(text: string): string {
  return text.replace(
    /( (?:Word|PosLabel|OrigNodeLabel)=")(\S*)(?=" (?:PosLabel|Position|OrigCat)=")/g,
    (_, name: string, value: string) =>
      name +
      value.replace(/["<]|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g, (character) => {
        return `&#${character.charCodeAt(0)};`;
      }),
  );
}

/** Undoes the writer's escapes, as XML itself knows none in comments. */
function unescapeComment(text: string): string {
  const named: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };
  return text
    .replace(/^ | $/g, '')
    .replace(/&(?:(amp|lt|gt|quot)|#(\d\d?));/g, (_, name?: string, code?: string) =>
      name ? named[name] : String.fromCharCode(Number(code)),
    );
}

type Plain = { xmlns: false; position: false };
type Fault = Pick<Problem, 'kind' | 'cause' | 'line' | 'column'>;

class XmlReader implements StructureReader {
  private documentName: string | undefined;
  private readonly file: string;
  private parser = this.createParser();
  private entries: Entry[] = [];
  private line = 0;
  private column = 1;
  private corpusOpen = false;
  private inComment = false;

  // What is known of the sentence that is being read, or comes next.
  private sentence: XmlSentence | null = null;
  private id: string | undefined;
  private comments: string[] = [];
  private extras: Extras = {};
  private text = '';
  private firstLine = 1;
  private fault: Fault | null = null;

  constructor(file: string) {
    this.file = file;
  }

  push(line: string): Entry[] {
    this.line++;
    this.column = 1;
    const text = escapeRawValues(line);
    const pieces = text.includes('TDS') || text.includes('<?xml') ? text.split(BOUNDARY) : [text];
    for (const [i, piece] of pieces.entries()) {
      this.feed(i === pieces.length - 1 ? `${piece}\n` : piece);
      this.column += piece.length;
    }
    return this.entries.splice(0);
  }

  end(): Entry[] {
    if (this.sentence) this.fail('the file ends inside this sentence');
    else if (this.corpusOpen || this.inComment)
      this.fail('the file ends before </corpus>, so sentences may be missing');
    if (this.fault) this.giveUp();
    return this.entries.splice(0);
  }

  reading(): Partial<Reading> {
    return { documentName: this.documentName };
  }

  private feed(piece: string): void {
    const starts = !this.inComment && SENTENCE_START.test(piece);
    if (starts && this.sentence) this.fail('</TDS> is missing');
    if (starts && this.fault) this.giveUp();
    if (starts || (!this.sentence && !this.fault)) [this.text, this.firstLine] = ['', this.line];
    this.text += piece;
    if (!this.fault) this.parse(piece);
    if (!this.fault) return;
    if (piece.includes('</corpus>')) this.corpusOpen = false;
    if (piece.trimEnd().endsWith('</TDS>')) this.giveUp();
  }

  private parse(piece: string): void {
    if (piece.lastIndexOf('<!--') > piece.lastIndexOf('-->')) this.inComment = true;
    try {
      // Files may have been joined with cat, so a declaration can come anywhere.
      this.parser.write(piece.replace(/^<\?xml\s[^>]*>/, ''));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.fail(error.message, Math.max(0, piece.search(/\S/)));
    }
  }

  private fail(cause: string, offset = 0): void {
    this.inComment = false;
    this.fault ??= { kind: 'malformed', cause, line: this.line, column: this.column + offset };
  }

  private createParser(): SaxesParser<Plain> {
    const parser = new SaxesParser<Plain>({ xmlns: false, position: false });
    // An element of our own around everything lets in fragments, and files joined together.
    parser.write('<file>');
    parser.on('opentag', (tag) => this.open(tag));
    parser.on('closetag', (tag) => this.close(tag));
    parser.on('comment', (text) => {
      this.inComment = false;
      this.comments.push(unescapeComment(text));
    });
    parser.on('processinginstruction', ({ target, body }) => {
      if (target === 'stemma') this.extras = readExtras(body);
    });
    parser.on('error', ({ message }) => {
      if (!message.includes('doctype'))
        throw new InputError(`the XML is broken: ${message.replace(/\.$/, '')}`);
    });
    return parser;
  }

  private open({ name, attributes }: SaxesTagPlain): void {
    if (this.sentence) this.sentence.open(name, attributes);
    else if (name === 'TDS') [this.sentence, this.id] = [new XmlSentence(), attributes.id];
    else if (name === 'corpus') {
      this.corpusOpen = true;
      if (!UNNAMED.includes(attributes.id)) this.documentName ??= attributes.id;
    } else throw new InputError(`<${name}> stands outside any <TDS>`);
  }

  private close({ name }: SaxesTagPlain): void {
    if (!this.sentence) this.corpusOpen = false;
    else if (name !== 'TDS') this.sentence.close();
    else if (this.sentence.isEmpty) {
      const cause = 'the sentence has no structure';
      const fault: Fault = { kind: 'failed', cause, line: this.firstLine, column: 1 };
      this.emit({ problem: this.extras.problem ?? this.problemOf(fault) });
    } else {
      const { tds, mends } = this.sentence.finish();
      const mended = mends.length > 0 && { note: `Mended on reading: ${mends.join('; ')}.` };
      this.emit({ tds, ...mended });
    }
  }

  private giveUp(): void {
    if (this.fault) this.emit({ problem: this.problemOf(this.fault) });
    this.fault = null;
    this.parser = this.createParser();
    if (this.corpusOpen) this.parser.write('<corpus>');
  }

  private problemOf(fault: Fault): Problem {
    return { ...fault, file: this.file, text: this.text.trimEnd() };
  }

  private emit(result: Partial<Entry>): void {
    const { status, note, language } = this.extras;
    this.entries.push({
      ...(this.id !== undefined && { id: this.id }),
      comments: this.comments,
      parses: [],
      lines: [this.firstLine, this.line],
      ...result,
      ...(status && { status }),
      ...(note && { note }),
      ...(language && { language }),
    });
    this.sentence = null;
    this.id = undefined;
    this.comments = [];
    this.extras = {};
  }
}
