// localStorage throws when it is blocked or full. The page then goes on with memory in its place.

const unstored = new Map<string, string>();

export function readLocal<T>(key: string): T | null {
  try {
    return JSON.parse(unstored.get(key) ?? localStorage.getItem(key) ?? 'null') as T | null;
  } catch {
    return null;
  }
}

/** Null removes the key. False if the value will last only as long as the tab. */
export function writeLocal(key: string, value: unknown): boolean {
  const text = JSON.stringify(value);
  unstored.delete(key);
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    return true;
  } catch {
    if (value !== null) unstored.set(key, text);
    return false;
  }
}

export function localKeys(prefix: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}
