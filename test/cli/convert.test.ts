import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { versionFixture } from '../formats/support.ts';
import { OTHER_UD, UD, withoutOurKeys } from '../support/ud.ts';
import { useCommand } from './support.ts';

const { bin, stemma, start, file, folder } = useCommand();
const tree = (word: string) => `(S (NP (NNS ${word})) (VP (VBP bark)))\n`;
const contentOf = (name: string) => readFileSync(join(folder, name), 'utf8');

describe('stemma', () => {
  it('lists its commands, with examples', () => {
    const { status, stdout } = stemma('--help');
    expect(status).toBe(0);
    for (const text of ['convert', 'eval', 'search', 'agree', 'serve', 'Examples:'])
      expect(stdout).toContain(text);
  });

  it.each(['', 'konvert', 'convert --to xml', 'convert - --to doc', 'convert - - --to xml'])(
    'exits with 2 for the wrong call “%s”',
    (args) => {
      const { status, stdout, stderr } = stemma(args);
      expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
      expect(stderr).not.toBe('');
    },
  );
});

describe('stemma convert', () => {
  it('names the labels of an unknown tag set, keeps the words and exits with 1', () => {
    file('swedish.mrg', '(S (NP (nn.utr Hunden)) (VP (vb.prs skäller)))');
    const { status, stdout, stderr } = stemma('convert swedish.mrg --to json');
    expect(status).toBe(1);
    expect(stdout).toContain('skäller');
    expect(stderr).toContain('Not known: nn.utr vb.prs');
  });

  it('reads files, folders in natural order, archives and standard input', () => {
    file('one.mrg.gz', gzipSync(tree('a')));
    file('bank/10.mrg', tree('c'));
    file('bank/9/x.mrg', tree('b'));
    file('bank/.hidden', tree('hidden'));
    file('bank/notes.txt', 'These are some trees.');
    file('bank/README', `Our trees look like this:\n\n${tree('example')}`);
    file('two.zip', zipSync({ 'x.mrg': Buffer.from(tree('d')) }));
    expect(stemma('convert one.mrg.gz bank two.zip - --to brackets', tree('e'))).toEqual({
      status: 0,
      stdout: [...'abcde'].map(tree).join(''),
      stderr:
        `${join('bank', 'notes.txt')} holds no trees, and was skipped.\n` +
        `${join('bank', 'README')} is documentation, and was skipped.\n`,
    });
  });

  it('gives no text from a damaged archive, and exits with 1', () => {
    const zip = Buffer.from(zipSync({ 'x.mrg': Buffer.from(tree('dogs')) }, { level: 0 }));
    zip.write('f', zip.indexOf('dogs'));
    expect(stemma('convert - --to brackets', zip)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('x.mrg is damaged'),
    });
  });

  it('reports a bad tree, keeps its place and exits with 1', () => {
    file('bad.mrg', `${tree('a')}(S (NP (NNS b)) (VP (VBP bark))\n${tree('c')}`);
    const { status, stdout, stderr } = stemma('convert bad.mrg --to brackets');
    expect({ status, stdout }).toEqual({ status: 1, stdout: `${tree('a')}(())\n${tree('c')}` });
    expect(stderr).toMatch(/^bad\.mrg:2:\d+: .*\n$/);
  });

  it('does not blame the file for a parser’s failure, and keeps repeated sentences', () => {
    const input = `${tree('a')}${tree('a')}(())\n`;
    expect(stemma('convert - --to brackets', input)).toMatchObject({ status: 0, stdout: input });
  });

  it('goes on after a missing file, and still writes a whole document', () => {
    const { status, stdout, stderr } = stemma('convert nowhere.mrg - --to json', tree('a'));
    expect(status).toBe(1);
    expect(stderr).toBe('nowhere.mrg: cannot read it: no such file or directory.\n');
    expect(JSON.parse(stdout).sentences).toHaveLength(1);
  });

  it('writes its own JSON again byte for byte', () => {
    const json = versionFixture('document-1.json').toString();
    expect(stemma('convert - --to json', json).stdout).toBe(json);
  });

  it('keeps the name and labels of a JSON that has no sentence', () => {
    const json =
      '{"format":"stemma","version":1,"name":"a","labels":{"first":"b"},"sentences":[\n]}\n';
    expect(stemma('convert - --to json', json).stdout).toBe(json);
  });

  it('gives the same output for a file as for a pipe', () => {
    file('same.mrg', tree('a'));
    expect(stemma('convert same.mrg --to json')).toEqual(stemma('convert - --to json', tree('a')));
  });

  it('keeps the structure from format to format', () => {
    const xml = stemma('convert - --to xml', tree('dogs')).stdout;
    const conllu = stemma('convert - --to conllu', xml).stdout;
    expect(conllu).toContain('dogs\t_\tNOUN\tNNS\t_\t2\tnsubj');
    expect(stemma('convert - --to xml', conllu).stdout).toBe(xml);
  });

  it('follows traces only when asked to', () => {
    const question =
      '(SBARQ (WHNP-1 (WP Who)) (SQ (VBP do) (NP-SBJ (PRP you)) (VP (VB think) ' +
      '(SBAR (S (NP-SBJ (PRP she)) (VP (VBD saw) (NP (-NONE- *T*-1))))))))';
    const headOfWho = (flag: string) =>
      /Who(?:\t[^\t]*){4}\t(\d+)/.exec(
        stemma(`convert - --to conllu ${flag}`, question).stdout,
      )![1];
    expect([headOfWho(''), headOfWho('--traces')]).toEqual(['4', '6']);
  });

  it('writes to -o, but never over its own input, under any name', () => {
    file('in.mrg', tree('a'));
    symlinkSync('in.mrg', join(folder, 'link.mrg'));
    expect(stemma('convert in.mrg --to brackets -o out.mrg').stdout).toBe('');
    expect(contentOf('out.mrg')).toBe(tree('a'));
    expect(stemma('convert in.mrg --to xml -o link.mrg').status).toBe(2);
    expect(contentOf('in.mrg')).toBe(tree('a'));
  });

  it('takes -o /dev/stdout for standard output, even when that is a file', () => {
    file('log.txt', 'before\n');
    const stdio = ['pipe', openSync(join(folder, 'log.txt'), 'a'), 'inherit'] as const;
    const args = [bin, 'convert', '-', '--to', 'brackets', '-o', '/dev/stdout'];
    execFileSync(process.execPath, args, { input: tree('a'), stdio: [...stdio] });
    expect(contentOf('log.txt')).toBe(`before\n${tree('a')}`);
  });

  it('leaves the old output alone when the input is refused part-way', () => {
    file('kept/old.xml', 'old');
    const cut = versionFixture('document-1.json').subarray(0, -10);
    const { status, stderr } = stemma('convert - --to xml -o kept/old.xml', cut);
    expect(status).toBe(1);
    expect(stderr).toMatch(/cut short.*\n$/);
    expect(contentOf('kept/old.xml')).toBe('old');
    expect(readdirSync(join(folder, 'kept'))).toEqual(['old.xml']);
  });

  it('answers before its input ends, and ends quietly when its output is closed', async () => {
    const child = start('convert - --to xml');
    let stderr = '';
    child.stderr.on('data', (data) => (stderr += data));
    child.stdin.on('error', () => undefined).write(tree('a').repeat(20_000));
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(stderr).toBe('');
  });
});

describe('stemma convert, given CoNLL-U', () => {
  it('takes two files as candidates, of which rerank writes one', () => {
    file('a.conllu', UD);
    file('b.conllu', OTHER_UD);
    const both = stemma('convert a.conllu b.conllu --candidates --to conllu').stdout;
    expect(both.match(/TdsCandidate/g)).toHaveLength(2);
    expect(withoutOurKeys(stemma('convert - --chosen --to conllu', both).stdout)).toBe(UD);
    const { stdout, stderr } = stemma('rerank - --scorer tds --to conllu', both);
    expect([UD, OTHER_UD]).toContain(withoutOurKeys(stdout));
    expect(stderr).toContain('no counts for French');
  });

  it('writes the heads of a flat structure on request', () => {
    const { stdout } = stemma('convert - --flat --heads tds --to conllu', UD);
    expect(stdout).toMatch(/^2\tvoit\tvoir\tVERB\tV\t\S+\t1\t/m);
  });
});
