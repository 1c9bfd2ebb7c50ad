/** The extension and media type of each kind of file that is written. */
export const FILE_TYPES = {
  svg: ['svg', 'image/svg+xml'],
  png: ['png', 'image/png'],
  pdf: ['pdf', 'application/pdf'],
  tikz: ['tex', 'application/x-tex'],
  zip: ['zip', 'application/zip'],
  json: ['json', 'application/json'],
  xml: ['xml', 'application/xml'],
  sangati: ['xml', 'text/plain'],
  conllu: ['conllu', 'text/plain'],
  chunks: ['tsv', 'text/tab-separated-values'],
  brackets: ['mrg', 'text/plain'],
} as const;

const READ = ['gz', 'txt', 'conll[up]*', 'jsonl', 'ptb', 'trees?', 'csv', 'model'];
const WRITTEN = Object.values(FILE_TYPES).map(([extension]) => extension);
const EXTENSION = new RegExp(`(?<=\\S)\\.(${[...READ, ...WRITTEN].join('|')})(?=$|[.\\s])`, 'gi');

/** A document or model is named after its files, whose extensions must not pile up in an export. */
export function bareName(name: string): string {
  return name.replace(EXTENSION, '');
}
