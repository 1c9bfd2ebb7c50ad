import type { Sentence } from '../../document/sentence.ts';
import { withColumns } from '../../document/carry.ts';
import { sameLinks } from '../../tds/dependency.ts';
import { withSpacingOf } from '../../tds/spacing.ts';
import { sameForms, sentenceText, untagged, type Token } from '../../tds/tds.ts';
import { writeExtras, type Extras } from '../extras.ts';
import type { Writer } from '../writer.ts';
import { annotateStructure, annotateTree, type Heads } from './annotation.ts';
import { commentValue, findComment, readComment, valueAmong, writeComment } from './comments.ts';
import { headerOf, Ids } from './header.ts';
import { CONTINUES } from './keys.ts';
import { COLUMNS, COLUMNS_KEY, columnsFor, columnsNamed, EMPTY, isComment } from './rows.ts';
import { looksLikeRow, tidy, writeRow } from './rows.ts';
import { rowsOf, type Annotation } from './tokens.ts';

/** What one run of lines says. A sentence with several dependency trees takes a run for each. */
interface Analysis {
  readonly id: string | undefined;
  readonly comments: readonly string[];
  readonly words: readonly Token[];
  readonly annotations: readonly Annotation[];
  readonly extras: Extras;
}

/** A sentence must have a word, so this one keeps the place of a sentence that has none. */
const PLACEHOLDER = {
  words: [untagged(EMPTY)],
  annotations: [{ upos: 'X', xpos: EMPTY, head: -1, relation: 'root', keys: '' }],
};

/** For one output, whose ids and columns it keeps track of. */
export function createConlluWriter(heads: Heads): Writer {
  const ids = new Ids();
  let columns = COLUMNS;

  function isRow(line: string): boolean {
    return looksLikeRow(line) || (columns !== COLUMNS && /^\d+\t/.test(line));
  }

  /** Lines of CoNLL-U that could not be read are left for the user to mend. */
  function asItCame({ id, status, note, comments }: Sentence, lines: readonly string[]): string {
    if (id !== undefined) ids.claim(id);
    follow(comments);
    const extras = writeExtras({ status, note });
    if (extras === null) return `${lines.join('\n')}\n\n`;
    const kept = lines.filter(
      (line) => !isComment(line) || commentValue(readComment(line.trim()), 'stemma') === undefined,
    );
    const firstRow = kept.findIndex((line) => !isComment(line));
    return `${kept.toSpliced(firstRow, 0, `# stemma = ${extras}`).join('\n')}\n\n`;
  }

  function follow(comments: readonly string[]): void {
    const named = valueAmong(comments, COLUMNS_KEY);
    if (named !== undefined) columns = columnsNamed(named);
  }

  function write(analysis: Analysis, index: number): string {
    const words = writable(analysis.words);
    const spaced = withSpacingOf(valueAmong(analysis.comments, 'text')?.normalize(), words);
    const rows = rowsOf(spaced ?? words, analysis.annotations);
    const id = ids.claim(analysis.id ?? String(index + 1));
    const text = spaced ? undefined : sentenceText({ words });
    const comments = headerOf({ comments: analysis.comments, id, text }, ids);

    follow(comments);
    const needed = columnsFor(rows, columns);
    if (needed !== columns) {
      const at = findComment(comments, COLUMNS_KEY);
      comments.splice(Math.max(at, 0), at < 0 ? 0 : 1, `${COLUMNS_KEY} = ${needed.join(' ')}`);
      columns = needed;
    }
    const extras = writeExtras({
      ...analysis.extras,
      id: id === analysis.id ? undefined : analysis.id,
    });
    if (extras !== null) comments.push(`stemma = ${extras}`);
    return `${comments.map(writeComment).join('')}${rows.map((row) => writeRow(row, columns)).join('')}\n`;
  }

  return {
    sentence(sentence, index) {
      const lines = sentence.problem?.text.split('\n');
      if (lines?.some(isRow)) return asItCame(sentence, lines);
      const texts = analysesOf(sentence, heads).map((analysis) => write(analysis, index));
      return texts.join('').normalize();
    },
  };
}

/** The words with their forms as they will stand in the file, where all is composed (NFC). */
function writable(words: readonly Token[]): Token[] {
  const composed = (form: string): string => tidy(form).normalize();
  return words.map((word, w) => {
    const form = composed(word.form);
    const multiword = word.source?.multiword;
    if (multiword) {
      const written = { ...multiword, form: composed(multiword.form) };
      return { ...word, form, source: { ...word.source, multiword: written } };
    }
    // An accent that is a word of its own would melt into the word before.
    const pair = word.space === '' ? form + (words.at(w + 1)?.form.normalize() ?? '') : '';
    if (pair !== pair.normalize()) return { ...word, form, space: ' ' };
    return form === word.form ? word : { ...word, form };
  });
}

function analysesOf(sentence: Sentence, heads: Heads): Analysis[] {
  const { id, comments, candidates, chosen, status, note, problem } = sentence;
  // A source's own tree gets no comment that it did not have. Its language can be detected again.
  const language = candidates.some((c) => c.dependencies) ? undefined : sentence.language;
  const extras = { status, note, language, problem };
  if (!sentence.tds) return [{ id, comments, ...PLACEHOLDER, extras }];

  const trees = candidates.flatMap(({ dependencies, comments }, c) =>
    dependencies ? [{ words: dependencies, comments, isChosen: c === chosen }] : [],
  );
  // A parser's candidate that was adopted carries the columns of the tree before it.
  const { words: held } = sentence.tds;
  let own = trees.findIndex(({ isChosen }) => isChosen);
  if (own < 0) own = trees.findIndex(({ words }) => sameLinks(words, held));
  if (own < 0) own = 0;
  const fits = own in trees && sameForms(trees[own].words, held);
  // A structure that a parser made anew, or that was typed, does not carry the source's columns.
  const bare = fits && held.every(({ source }) => source?.head === undefined);
  const tds = bare ? withColumns(sentence.tds, trees[own].words) : sentence.tds;
  const current = { words: tds.words, annotations: annotateStructure(tds, heads), extras };
  if (trees.length < 2) return [{ id, comments, ...current }];

  const analyses = trees.map(({ words, comments: theirs }, t): Analysis => ({
    id: (theirs && valueAmong(theirs, 'sent_id')) ?? id,
    comments: theirs ?? (t === 0 && fits ? comments : []),
    ...(fits && t === own ? current : { words, annotations: annotateTree(words), extras: {} }),
  }));
  if (!fits) analyses.unshift({ id, comments, ...current, extras: { ...extras, chosen: own } });
  return analyses.map((analysis, a) => (a === 0 ? analysis : continuing(analysis)));
}

function continuing(analysis: Analysis): Analysis {
  const [first, ...rest] = analysis.annotations;
  const keys = first.keys === '' ? CONTINUES : `${first.keys}|${CONTINUES}`;
  return { ...analysis, annotations: [{ ...first, keys }, ...rest] };
}
