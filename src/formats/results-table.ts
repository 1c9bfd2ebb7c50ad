// The results of an experiment as a table: the paper's Table 2, with each gain and its interval.
import { METRICS, type Metric } from '../metrics/scores.ts';
import { tableRows, type ExperimentResult, type Row } from '../experiment/result.ts';
import { escapeTex } from './figures/tex-text.ts';

type Cell = string | number | null;

function signed(gain: number): string {
  const digits = Math.abs(gain).toFixed(2);
  return `${gain < 0 && digits !== '0.00' ? '-' : '+'}${digits}`;
}

function csvCell(cell: Cell): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(Number(cell.toFixed(2)));
  // A spreadsheet would run text that starts like a formula, and turn some into numbers or dates.
  const text = /^\s*[=+\-@\d]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return `"${text.replaceAll('"', '""')}"`;
}

/** It starts with a byte order mark, without which Excel does not take it for UTF-8. */
function csv(rows: readonly (readonly Cell[])[]): string {
  return `\ufeff${rows.map((cells) => `${cells.map(csvCell).join(',')}\r\n`).join('')}`;
}

/** Every system at every k. */
export function resultsCsv({ rows }: ExperimentResult): string {
  const gainNames = METRICS.flatMap((m) => [`${m} gain`, `${m} gain low`, `${m} gain high`]);
  return csv([
    ['system', 'k', ...METRICS, ...gainNames],
    ...rows.map(({ system, k, scores, gains }) => [
      system,
      k,
      ...METRICS.map((metric) => scores[metric]),
      ...METRICS.flatMap((metric) => {
        const { gain = null, low = null, high = null } = gains[metric] ?? {};
        return [gain, low, high];
      }),
    ]),
  ]);
}

/** The sentences most helped and most hurt. */
export function changesCsv({ changes, changeMetric }: ExperimentResult): string {
  const scores = [`${changeMetric} before`, `${changeMetric} after`];
  return csv([
    ['scorer', 'sentence', 'chosen candidate', ...scores, 'text'],
    ...changes.flatMap(({ scorer, helped, hurt }) =>
      [...helped, ...hurt].map(({ sentence, chosen, before, after, text }) => [
        scorer,
        sentence + 1,
        chosen + 1,
        before,
        after,
        text,
      ]),
    ),
  ]);
}

function scoreCells({ scores }: Row, missing: string): string[] {
  return METRICS.map((metric) => scores[metric]?.toFixed(2) ?? missing);
}

function gainCell({ system, gains }: Row, metric: Metric): string {
  const found = gains[metric];
  if (!found || system === 'parser') return '';
  return `${signed(found.gain)} [${signed(found.low)}, ${signed(found.high)}]`;
}

/** A tabular that needs no package. */
export function resultsLatex(result: ExperimentResult): string {
  const metric = result.changeMetric;
  const line = (cells: readonly string[]): string => `${cells.join(' & ')} \\\\`;
  const lines = tableRows(result).flatMap((row, i, rows) => [
    ...(row.system !== rows[i - 1]?.system && !row.system.startsWith('oracle') ? ['\\hline'] : []),
    line([
      escapeTex(row.system),
      String(row.k),
      ...scoreCells(row, '--'),
      gainCell(row, metric).replace(/[+-][\d.]+/g, '$$$&$$'),
    ]),
  ]);
  return [
    '\\begin{tabular}{lrrrrrrr}',
    '\\hline',
    line(['System', '$k$', ...METRICS, `Gain in ${metric} [95\\% interval]`]),
    ...lines,
    '\\hline',
    '\\end{tabular}\n',
  ].join('\n');
}

/** For a terminal: the table in aligned columns, and the three sentences most helped and hurt. */
export function resultsText(result: ExperimentResult): string {
  const metric = result.changeMetric;
  const table = [
    ['System', 'k', ...METRICS, `Gain in ${metric} [95%]`],
    ...tableRows(result).map((row) => [
      row.system,
      String(row.k),
      ...scoreCells(row, 'n/a'),
      gainCell(row, metric),
    ]),
  ];
  const widths = table[0].map((_, c) => Math.max(...table.map((cells) => cells[c].length)));
  const padded = (cell: string, c: number): string =>
    c === 0 ? cell.padEnd(widths[c]) : cell.padStart(widths[c]);
  const lines = table.map((cells) => cells.map(padded).join('  ').trimEnd());
  for (const { scorer, better, worse, helped, hurt } of result.changes.slice(-1)) {
    lines.push('', `${scorer} does better in ${better} sentences and worse in ${worse}.`);
    for (const change of [helped, hurt].flatMap((changes) => changes.slice(0, 3))) {
      const scores = `${metric} ${change.before.toFixed(0)} to ${change.after.toFixed(0)}`;
      const text = change.text.replace(/\p{Cc}/gu, ' ').replace(/(?<=^.{59}).{2,}/u, '…');
      lines.push(`  Sentence ${change.sentence + 1}, ${scores}: ${text}`);
    }
  }
  return `${lines.join('\n')}\n`;
}
