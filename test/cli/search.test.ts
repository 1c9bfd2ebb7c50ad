import { describe, expect, it } from 'vitest';
import { RAIN, SONG, write } from '../formats/support.ts';
import { useCommand } from './support.ts';

const { stemma } = useCommand();
const search = (...args: string[]) =>
  stemma(['search', args[0], '-', ...args.slice(1)], write('json', [RAIN, SONG]));

describe('stemma search', () => {
  it('prints each sentence found, with its number, its id and the blocks in brackets', () => {
    expect(search('functional:an').stdout).toBe(
      '2\tsong-1\tMary is singing [an] old and beautiful [song] .\n',
    );
    expect(search('junction:2').stdout).toContain('an [old and beautiful] song');
  });

  it('counts, lists as JSON, or writes a document', () => {
    expect(search('is:root', '--count').stdout).toBe('2\n');
    expect(JSON.parse(search('word:it', '--json').stdout)).toEqual([
      { sentence: 1, id: 'rain', text: 'It rains', blocks: [{ block: 1, text: 'It' }] },
    ]);
    expect(search('status:accepted', '--to', 'json').stdout).toBe(write('json', [SONG]));
  });

  it('finds ids and comments', () => {
    expect(search('id:song-* comment:POSTER').stdout).toMatch(/^2\tsong-1\t.*\n$/);
  });

  it('writes the blocks of a sentence that has no tree as brackets, and says so', () => {
    const run = stemma(['search', 'rains', '-', '--to', 'brackets'], write('xml', [RAIN]));
    expect(run).toMatchObject({ status: 1, stdout: '(V (N (PRP It)) (VBZ rains))\n' });
    expect(run.stderr).toContain('written as their nested blocks: 1 in all');
  });

  it('takes finding nothing as a success', () => {
    expect(search('word:snow', '--json')).toEqual({ status: 0, stdout: '[]\n', stderr: '' });
  });

  it('points at the fault in a query, and exits with 2', () => {
    const { status, stderr } = search('word:a derived:Q');
    expect(status).toBe(2);
    expect(stderr).toMatch(/\n {2}word:a derived:Q\n {9,}\^+\n$/);
  });
});
