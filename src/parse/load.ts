import type { Network } from '../learn/network/network.ts';
import type { Model } from '../rerank/model.ts';
import type { ScorerName } from '../rerank/scorer-names.ts';
import { languageOf, parserFile, type Language } from './languages.ts';
import { readNucleusModel } from './nucleus/file.ts';
import { NUCLEUS_CUTTING, parseNucleus } from './nucleus/parse.ts';
import type { Parser, ParserName } from './parser.ts';
import { likeliestTags } from './tags.ts';
import type { WordKnowledge } from './text/words.ts';
import { readGrammar } from './treegram/file.ts';
import { parseSentence, TREEGRAM_CUTTING } from './treegram/pipeline.ts';

/** What the page, the command and the library each do in their own way. */
export interface ParserHost {
  /** Reads the file that ships at `path`, or the user's own in its place. */
  open<T>(path: string, read: (bytes: Uint8Array) => T): T | Promise<T>;
  reranker(): Model | Promise<Model>;
  readonly scorer?: ScorerName;
}

function knowledgeOf(network: Network): WordKnowledge {
  return { lexicon: network.lexicon, tags: (forms) => likeliestTags(network, forms) };
}

export async function loadParser(
  name: ParserName,
  host: ParserHost,
  language: Language = languageOf(),
): Promise<Parser> {
  const path = parserFile(name, language);
  const { textRules } = language;
  if (name === 'nucleus') {
    const model = await host.open(path, readNucleusModel);
    return {
      textRules,
      ...(model.guide.network && knowledgeOf(model.guide.network)),
      longest: NUCLEUS_CUTTING.longest,
      parse: (tokens, k) => parseNucleus(model, tokens, { k }),
    };
  }
  const grammar = await host.open(path, readGrammar);
  const model = await host.reranker();
  return {
    textRules,
    ...knowledgeOf(grammar.network),
    longest: TREEGRAM_CUTTING.longest,
    parse(tokens, k) {
      const words = tokens.map(({ form }) => form);
      return parseSentence(grammar, model, words, k, host.scorer);
    },
  };
}
