// Reads CoNLL-U, CoNLL-U Plus and CoNLL-X, a sentence at a time.
import { RelationSurvey } from '../../convert/ud/survey.ts';
import type { Entry } from '../../document/entry.ts';
import type { ReaderOptions, StructureReader } from '../read/reading.ts';
import { AnalysisGrouper } from './analyses.ts';
import { commentValue, findComment, readComment } from './comments.ts';
import { readPassage } from './passage.ts';
import { COLUMNS, COLUMNS_KEY, columnsNamed, isComment, looksLikeRow } from './rows.ts';

/** A first line with a fault does not hide the format, if so many of the next are sound. */
const SOUND_ROWS = 2;

export function looksLikeConllu(head: string): boolean {
  if (/^\s*#\s*global\.columns\s*=/.test(head)) return true;
  const lines = head.split(/\r\n?|\n/).filter((line) => line.trim() !== '' && !isComment(line));
  if (lines.length === 0) return /^#\s*sent_id\s*=/m.test(head);
  if (looksLikeRow(lines[0])) return true;
  return (
    /^ *[01]([-.]\d+)?\s/.test(lines[0]) &&
    lines.slice(1, 10).filter(looksLikeRow).length >= SOUND_ROWS
  );
}

export function createConlluReader(
  file: string,
  { flat = false, repeats = 'guess' }: Pick<ReaderOptions, 'flat' | 'repeats'> = {},
): StructureReader {
  let lines: string[] = [];
  let [hasWords, converted] = [false, false];
  let [firstLine, lineNumber] = [1, 0];
  let columns = COLUMNS;
  const notes = new Set<string>();
  const survey = new RelationSurvey();
  const grouper = new AnalysisGrouper(repeats);
  const finish = (): Entry[] => {
    const entry = readPassage({ lines, file, firstLine, columns }, { flat, notes });
    [lines, hasWords] = [[], false];
    const tree = entry.tds ? undefined : entry.parses.at(0)?.dependencies;
    if (tree) survey.add(tree);
    converted ||= tree !== undefined;
    return grouper.add(entry);
  };
  return {
    reading: () => ({ notes: [...notes, ...survey.notes()], repeats: grouper.repeats, converted }),
    push(line) {
      lineNumber++;
      const blank = line.trim() === '';
      // Comments with no words after them go to the next sentence.
      if (blank && hasWords) return finish();
      if (lines.length === 0) firstLine = lineNumber;
      if (!blank || lines.length > 0) lines.push(line);
      if (blank) return [];
      if (!isComment(line)) hasWords = true;
      else {
        const named = commentValue(readComment(line.trim()), COLUMNS_KEY);
        if (named !== undefined) columns = columnsNamed(named);
      }
      return [];
    },
    end() {
      const comments = lines.filter(isComment).map((line) => readComment(line.trimStart()));
      // A file that stops after a sentence's id has lost that sentence.
      if (hasWords || findComment(comments, 'sent_id') >= 0)
        return [...finish(), ...grouper.end([])];
      return grouper.end(comments);
    },
  };
}
