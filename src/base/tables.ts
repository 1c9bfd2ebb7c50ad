// Ways to look labels and words up.

/** The set of the names in a text, which white space separates. */
export function setOf(names: string): ReadonlySet<string> {
  return new Set(names.trim().split(/\s+/));
}

/** Bounds a cache, as users' files may hold any number of labels. */
const MAX_CACHED = 20_000;

/** Works out what a label means once, and looks it up from then on. */
export function memoised<T extends object>(describe: (label: string) => T): (label: string) => T {
  const cache = new Map<string, T>();
  return (label) => {
    let value = cache.get(label);
    if (value === undefined) {
      if (cache.size >= MAX_CACHED) cache.clear();
      value = describe(label);
      cache.set(label, value);
    }
    return value;
  };
}
