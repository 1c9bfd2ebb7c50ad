// The frame of Stemma's model files, in three parts: the line "FORMAT VERSION CHECKSUM", a line of
// JSON, and the sections whose lengths the JSON lists. The checksum covers the last two.
import { concat } from '../base/arrays.ts';
import { strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { InputError, messageOf } from '../base/input-error.ts';
import { FORMATS, type ModelFormat } from './file-formats.ts';
import { join } from '../base/symbols.ts';

export interface Container<Header> {
  /** The whole file. */
  readonly bytes: Uint8Array;
  readonly version: number;
  readonly header: Header;
  /** Hands a section's bytes to `unpack`, whose errors mean damage. */
  readonly section: <T>(name: string, unpack: (bytes: Uint8Array) => T) => T;
}

const NEWLINE = 10;
const MAX_FIRST_LINE = 100;

export const Natural = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const Finite = v.pipe(v.number(), v.finite());
const Sections = v.array(v.object({ name: v.string(), length: Natural }));

/** The sections are stored as they are, so pack them first. */
export function writeContainer(
  format: ModelFormat,
  header: unknown,
  sections: ReadonlyMap<string, Uint8Array>,
): Uint8Array {
  const lengths = [...sections].map(([name, { length }]) => ({ name, length }));
  const json = strToU8(`${JSON.stringify({ header, sections: lengths })}\n`);
  const body = concat(json, ...sections.values());
  return concat(strToU8(`${format.name} ${format.version} ${checksum(body)}\n`), body);
}

/** Checks the whole file at once, and leaves each section packed until it is asked for. */
export function readContainer<Header>(
  format: ModelFormat,
  schema: v.GenericSchema<unknown, Header>,
  bytes: Uint8Array,
): Container<Header> {
  const { version, body } = checkedBody(format, bytes);
  let at = body.indexOf(NEWLINE) + 1;
  const { header, sections } = orDamaged(format, () => {
    const json: unknown = JSON.parse(strFromU8(body.subarray(0, at)));
    return v.parse(v.object({ header: schema, sections: Sections }), json);
  });
  const take = (length: number): Uint8Array => body.subarray(at, (at += length));
  const packed = new Map(sections.map(({ name, length }) => [name, take(length)]));
  if (at !== body.length) throw damaged(format, 'its tables do not fill it');
  return {
    bytes,
    version,
    header,
    section(name, unpack) {
      const section = packed.get(name);
      if (!section) throw damaged(format, `it lacks the table “${name}”`);
      return orDamaged(format, () => unpack(section));
    },
  };
}

/** Whether the bytes start as a file of this format does, in any version. */
function startsAs({ name }: ModelFormat, bytes: Uint8Array): boolean {
  return strFromU8(bytes.subarray(0, name.length + 1), true) === `${name} `;
}

function checkedBody(
  format: ModelFormat,
  bytes: Uint8Array,
): { version: number; body: Uint8Array } {
  const found = FORMATS.find((known) => startsAs(known, bytes));
  if (found !== format) {
    const advice = found ? `It is a ${found.noun}, for ${found.use}.` : format.advice;
    throw new InputError(`This is not a Stemma ${format.noun}. ${advice}`);
  }
  const lineEnd = bytes.subarray(0, MAX_FIRST_LINE).indexOf(NEWLINE) + 1;
  const [, version, sum] = strFromU8(bytes.subarray(0, lineEnd), true).trim().split(' ');
  if (Number(version) > format.version)
    throw new InputError(
      `This ${format.noun} has format version ${version}, from a newer Stemma. This one reads up to version ${format.version}.`,
    );
  const body = bytes.subarray(lineEnd);
  if (!(Number(version) >= 1) || sum !== checksum(body))
    throw damaged(format, 'it was cut short or changed after it was written');
  return { version: Number(version), body };
}

export function checksum(bytes: Uint8Array): string {
  let sum = 0;
  for (let i = 0; i < bytes.length; i++) sum = join(sum, bytes[i]);
  return (sum >>> 0).toString(16).padStart(8, '0');
}

function damaged({ noun }: ModelFormat, cause: string): InputError {
  return new InputError(`This ${noun} file is damaged: ${cause}.`);
}

function orDamaged<T>(format: ModelFormat, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw damaged(format, messageOf(error));
  }
}
