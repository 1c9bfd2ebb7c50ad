// Stemma's JSON files are one object with a format, a version and one long list. This reads the
// list item by item, however the file is laid out, and leaves the parsing itself to JSON.parse.
import * as v from 'valibot';
import { InputError } from '../base/input-error.ts';
import type { FunctionLabels } from '../tds/labels.ts';
import { checkVersion, Count, LabelsSchema, parsed } from './schema.ts';

interface ListFormat {
  readonly format: string;
  readonly version: number;
  /** The key of the list. */
  readonly list: string;
}

export interface ListItem {
  readonly json: string;
  readonly lines: readonly [first: number, last: number];
}

export function startList({ format, version, list }: ListFormat, header: object): string {
  return JSON.stringify({ format, version, ...header, [list]: [] }).slice(0, -2);
}

export function listItem(item: object, index: number): string {
  return `${index === 0 ? '' : ','}\n${JSON.stringify(item)}`;
}

export const END_OF_LIST = '\n]}\n';

const Header = v.object({
  format: v.optional(v.string()),
  version: v.optional(Count),
  name: v.optional(v.string()),
  labels: v.optional(LabelsSchema),
});

/** The depth of brackets between two items. */
const LIST_DEPTH = 2;

export class JsonListReader {
  name: string | undefined;
  labels: FunctionLabels | undefined;
  private readonly file: string;
  private readonly format: ListFormat;
  private place: 'before' | 'list' | 'after' = 'before';
  private depth = 0;
  private line = 0;
  /** The file without the items of its list. */
  private envelope = '';
  /** The current item so far, or what stands between two items. */
  private pending = '';
  private firstLine = 0;
  private count = 0;
  private ready: ListItem[] = [];
  /** Items wait until the version is known, which comes last if someone has sorted the keys. */
  private versionKnown = false;

  constructor(file: string, format: ListFormat) {
    this.file = file;
    this.format = format;
  }

  push(line: string): ListItem[] {
    this.line++;
    let from = 0;
    for (let i = 0; i < line.length; i++) {
      const character = line[i];
      if (character === '"') i = this.endOfString(line, i);
      else if (character === '{' || character === '[') {
        if (this.depth++ > LIST_DEPTH) continue;
        this.open(line.slice(from, i), character);
        from = i + 1;
      } else if ((character === '}' || character === ']') && --this.depth <= LIST_DEPTH) {
        this.close(line.slice(from, i), character);
        from = i + 1;
      }
    }
    this.keep(`${line.slice(from)}\n`);
    return this.versionKnown ? this.ready.splice(0) : [];
  }

  end(): ListItem[] {
    if (this.depth > 0) throw this.damage('it is cut short');
    this.readHeader(this.envelope);
    if (!this.versionKnown) throw this.damage('it does not name its format and version');
    if (this.place !== 'after') throw this.damage(`it has no list of ${this.format.list}`);
    return this.ready.splice(0);
  }

  private endOfString(line: string, start: number): number {
    for (let i = start + 1; i < line.length; i++) {
      if (line[i] === '"') return i;
      if (line[i] === '\\') i++;
    }
    throw this.damage('it is cut short, or a quotation mark is missing');
  }

  private keep(text: string): void {
    if (this.place === 'list') this.pending += text;
    else this.envelope += text;
  }

  private open(before: string, bracket: string): void {
    if (this.place === 'after' && this.depth === 1)
      throw this.damage('a second document begins there; give each as a file of its own');
    this.keep(before);
    if (this.place === 'list') {
      this.expectBetweenItems(this.count === 0 ? '' : ',');
      this.firstLine = this.line;
    }
    this.keep(bracket);
    if (this.place !== 'before' || this.depth !== LIST_DEPTH) return;
    if (this.envelope.slice(-100).replace(/\s/g, '').endsWith(`"${this.format.list}":[`)) {
      this.readHeader(`${this.envelope}]}`);
      this.place = 'list';
    }
  }

  private close(before: string, bracket: string): void {
    this.keep(before);
    if (this.place === 'list' && this.depth < LIST_DEPTH) {
      this.expectBetweenItems('');
      this.place = 'after';
    }
    this.keep(bracket);
    if (this.place !== 'list') return;
    this.ready.push({ json: this.pending, lines: [this.firstLine, this.line] });
    this.pending = '';
    this.count++;
  }

  private expectBetweenItems(expected: string): void {
    if (this.pending.trim() !== expected)
      throw this.damage(`its list of ${this.format.list} is broken`);
    this.pending = '';
  }

  private readHeader(json: string): void {
    const { format, version, name, labels } = parsed(Header, json, this.file);
    if (format !== undefined && format !== this.format.format)
      throw new InputError(
        `${this.file} has the format “${format}”, where “${this.format.format}” is expected.`,
      );
    if (version !== undefined) checkVersion(version, this.format.version, this.file);
    this.versionKnown = format !== undefined && version !== undefined;
    this.name = name;
    this.labels = labels;
  }

  private damage(reason: string): InputError {
    return new InputError(`${this.file} is damaged at line ${this.line}: ${reason}.`);
  }
}
