// Ways to look labels and words up.

/** The set of the names in a text, which white space separates. */
export function setOf(names: string): ReadonlySet<string> {
  return new Set(names.trim().split(/\s+/));
}

/** From a table that lists the names of each value, the value of each name. */
export function inverted<K extends string>(table: Partial<Record<K, string>>): Map<string, K> {
  const rows = Object.entries(table) as [K, string][];
  return new Map(rows.flatMap(([value, names]) => names.split(/\s+/).map((name) => [name, value])));
}

/** The engine compares property names by address, and other strings letter by letter. */
export function intern(text: string): string {
  return Object.keys({ [text]: true })[0];
}

/** Bounds a cache, as users' files may hold any number of labels. */
const MAX_CACHED = 20_000;

/** Works out what a label means once, and looks it up from then on. */
export function memoised<T>(describe: (label: string) => T): (label: string) => T {
  const cache = new Map<string, T>();
  return (label) => {
    // Not left to `remember`, which sees too many kinds of table to be fast.
    const known = cache.get(label);
    if (known !== undefined) return known;
    if (cache.size >= MAX_CACHED) cache.clear();
    return remember(cache, label, describe);
  };
}

export function addCount<K>(counts: Map<K, number>, key: K, count = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

/** A Map or a WeakMap. */
type Table<K, V> = { get(key: K): V | undefined; set(key: K, value: NoInfer<V>): unknown };

/** The table's value for a key, made and stored if there is none. */
export function remember<K, V>(table: Table<K, V>, key: K, make: (key: K) => V): V {
  let value = table.get(key);
  if (value === undefined) table.set(key, (value = make(key)));
  return value;
}
