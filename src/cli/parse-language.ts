// What the command says of the language of its input.
import { InputError } from '../base/input-error.ts';
import { detect, sampled } from '../parse/detect/sample.ts';
import {
  isOurs,
  languageName,
  likeness,
  SAMPLE_LENGTH,
  type Detection,
} from '../parse/language-names.ts';
import { sentenceText } from '../tds/tds.ts';
import { tell } from './messages.ts';
import type { ParseTask } from './parse-job.ts';

const FOR_OTHERS =
  'Stemma has no parser for it: convert another parser’s CoNLL-U with “stemma convert”, ' +
  'or train your own with “stemma train --parser nucleus”.';

/** The language to parse a file as, and all its items. With `auto` it reads ahead, and says which it chose. */
export async function chooseLanguage<T>(
  asked: string,
  file: string,
  items: AsyncIterable<T>,
  textOf: (item: T) => string,
): Promise<[language: string, all: AsyncIterable<T>]> {
  if (asked !== 'auto') return [asked, items];
  const { sample, all } = await sampled(items, textOf);
  const found = await detect(sample);
  if (!isOurs(found.language))
    throw new InputError(
      `${file}: the text ${likeness(found)}. ${FOR_OTHERS} To parse it anyway, name a --language.`,
    );
  const doubt = found.sure ? '' : ', but that is a guess. Name another with --language';
  if (sample.trim() !== '') tell(`${file}: parsing as ${languageName(found.language)}${doubt}.`);
  return [found.language, all];
}

/** Passes a file's sentences on, and warns once if one of them, or its opening, looks otherwise. */
export async function* watchLanguage<T extends ParseTask & { readonly file: string }>(
  sentences: AsyncIterable<T>,
): AsyncGenerator<T> {
  let [opening, count, warned, language, file] = ['', 0, false, 'en', ''];
  const check = (subject: string, found: Detection): void => {
    if (found.language === language) return;
    const advice = isOurs(found.language) ? `Try --language ${found.language}.` : FOR_OTHERS;
    tell(
      `${file}: ${subject} ${likeness(found)}, but is parsed as ${languageName(language)}. ${advice}`,
    );
    warned = true;
  };
  for await (const sentence of sentences) {
    yield sentence;
    count++;
    ({ language, file } = sentence);
    if (warned) continue;
    const text = sentenceText(sentence);
    if (opening.length < SAMPLE_LENGTH) opening += `${text}\n`;
    const found = await detect(text, language);
    if (found.sure) check(`sentence ${count}`, found);
  }
  if (!warned) check('the text', await detect(opening, language));
}
