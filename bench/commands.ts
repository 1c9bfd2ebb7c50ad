// Whole commands, cold, from the start of the process to its end.
import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { treebankWords } from './parsers.ts';
import { sideBySide, type Figures, type Setup } from './report.ts';

const PRINT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

function run(build: string, call: readonly string[]): Figures {
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', PRINT_USAGE, join(build, 'cli', 'stemma.js'), ...call],
    { stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(`stemma ${call.join(' ')} failed: ${stderr}`);
  const seconds = (performance.now() - start) / 1000;
  // Each thread prints its line, and the main one's is the last.
  const usage = JSON.parse(stderr.trim().split('\n').at(-1) ?? '') as NodeJS.ResourceUsage;
  return {
    'time, s': seconds,
    'processor time, s': (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    'peak memory, MB': usage.maxRSS / 1024,
  };
}

/** Each row's name and arguments. Inputs that it makes and outputs go to the scratch folder. */
function callsOf(corpora: string, scratch: string): Record<string, string[]> {
  const treebank = (name: string): string => join(corpora, 'treebanks', `${name}.mrg`);
  const output = ['-o', join(scratch, 'output')];
  const craft = treebank('train-craft');
  const copies = join(scratch, 'ten.mrg');
  for (let i = 0; i < 10; i++) appendFileSync(copies, readFileSync(craft));
  const [tokens, sentence] = [join(scratch, 'tokens.txt'), join(scratch, 'sentence.txt')];
  for (const words of treebankWords(corpora)) appendFileSync(tokens, `${words.join(' ')}\n`);
  writeFileSync(sentence, 'Mary is singing an old song.\n');
  const parse = ['parse', tokens, '--to', 'json', '--tokenized', '--threads', '1', ...output];
  return {
    'parse one short sentence': ['parse', sentence, '--to', 'json', ...output],
    'parse dev on one thread, Tree-gram': parse,
    'parse dev on one thread, nucleus': [...parse, '--parser', 'nucleus'],
    'rerank dev.50best': ['rerank', join(corpora, 'kbest', 'dev.50best.gz'), ...output],
    'convert train-craft.mrg to XML': ['convert', craft, '--to', 'xml', ...output],
    'convert train-craft.mrg to CoNLL-U': ['convert', craft, '--to', 'conllu', ...output],
    'convert ten copies of it to CoNLL-U': ['convert', copies, '--to', 'conllu', ...output],
    'train on train-*': ['train', treebank('train-masc'), treebank('train-gum'), craft, ...output],
  };
}

export async function measureCommands(setup: Setup): Promise<void> {
  for (const [name, call] of Object.entries(callsOf(setup.corpora, setup.scratch)))
    await sideBySide(setup, name, (build) => run(build, call));
}
