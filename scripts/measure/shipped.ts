import { readShippedModel } from '../../src/cli/models.ts';
import { readAsset } from '../../src/node/assets.ts';
import { languageOf } from '../../src/parse/languages.ts';
import { loadParser } from '../../src/parse/load.ts';
import type { Parser, ParserName } from '../../src/parse/parser.ts';

export function shippedParser(code: string, name?: ParserName): Promise<Parser> {
  const language = languageOf(code);
  return loadParser(
    name ?? language.defaultParser,
    { open: (path, read) => read(readAsset(path)), reranker: readShippedModel },
    language,
  );
}
