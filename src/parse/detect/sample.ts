// The language of a stream, by its opening. The detector is loaded only if there is text to judge.
import { SAMPLE_LENGTH, type Detection } from '../language-names.ts';

export async function detect(text: string, expected = 'en'): Promise<Detection> {
  if (text.trim() === '') return { language: expected, sure: false };
  return (await import('./detect.ts')).detectLanguage(text, expected);
}

/**
 * Reads ahead until there is text enough, or `textOf` gives null. `all` is the whole stream again,
 * and throws a fault only after the items that came before it.
 */
export async function sampled<T>(
  items: AsyncIterable<T>,
  textOf: (item: T) => string | null,
): Promise<{ sample: string; all: AsyncIterable<T> }> {
  const iterator = items[Symbol.asyncIterator]();
  const opening: T[] = [];
  let sample = '';
  let rest = (): AsyncIterator<T> => iterator;
  try {
    for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
      opening.push(next.value);
      const text = textOf(next.value);
      if (text) sample += `${text}\n`;
      if (text === null || sample.length >= SAMPLE_LENGTH) break;
    }
  } catch (error) {
    rest = () => ({ next: () => Promise.reject(error) });
  }
  async function* all(): AsyncGenerator<T> {
    yield* opening.splice(0);
    yield* { [Symbol.asyncIterator]: rest };
  }
  return { sample, all: all() };
}
