// Differences between JSON values. A field that is undefined counts as absent.

export type Patch =
  /** Replaces the value; with no `to`, removes the field. */
  | { readonly to?: unknown }
  /** Changes some fields of an object, or some items of an array. */
  | { readonly at: readonly (readonly [key: string, patch: Patch])[] }
  | { readonly splice: readonly [start: number, remove: number, insert: readonly unknown[]] };

type Fields = Readonly<Record<string, unknown>>;

function hasFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** The patch that turns `from` into `to`; null if they are equal. */
export function diff(from: unknown, to: unknown): Patch | null {
  if (from === to) return null;
  if (!hasFields(from) || !hasFields(to) || Array.isArray(from) !== Array.isArray(to))
    return to === undefined ? {} : { to };
  if (Array.isArray(from) && Array.isArray(to) && from.length !== to.length)
    return diffLists(from, to);
  const at: [string, Patch][] = [];
  for (const key of new Set([...Object.keys(from), ...Object.keys(to)])) {
    const patch = diff(from[key], to[key]);
    if (patch) at.push([key, patch]);
  }
  return at.length > 0 ? { at } : null;
}

function diffLists(from: readonly unknown[], to: readonly unknown[]): Patch {
  const shared = Math.min(from.length, to.length);
  let start = 0;
  while (start < shared && !diff(from[start], to[start])) start++;
  let tail = 0;
  while (start + tail < shared && !diff(from.at(-1 - tail), to.at(-1 - tail))) tail++;
  return { splice: [start, from.length - start - tail, to.slice(start, to.length - tail)] };
}

/** Applies a patch to the value that it was made from. Unchanged parts are shared. */
export function patched(value: unknown, patch: Patch): unknown {
  if ('splice' in patch) {
    const [start, remove, insert] = patch.splice;
    const list = value as readonly unknown[];
    return [...list.slice(0, start), ...insert, ...list.slice(start + remove)];
  }
  if (!('at' in patch)) return patch.to;
  const fields = new Map(Object.entries(value as Fields));
  for (const [key, inner] of patch.at) fields.set(key, patched(fields.get(key), inner));
  if (Array.isArray(value)) return [...fields.values()];
  return Object.fromEntries([...fields].filter(([, field]) => field !== undefined));
}

/** A checksum of the fields that a patch changes, whatever the order of their keys. */
export function checksum(value: unknown, patch: Patch): number {
  if (!('at' in patch) || !hasFields(value)) return hash(value);
  return hash(patch.at.map(([key]) => value[key]));
}

function hash(value: unknown): number {
  let sum = 0;
  if (hasFields(value)) {
    for (const [key, field] of Object.entries(value))
      if (field !== undefined) sum = (sum + hash(`${key}:${hash(field)}`)) | 0;
  } else {
    for (const letter of String(value)) {
      sum = Math.imul(sum ^ (letter.codePointAt(0) ?? 0), 0x5bd1e995);
      sum ^= sum >>> 15;
    }
  }
  return sum;
}
