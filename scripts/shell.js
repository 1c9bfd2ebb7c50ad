// On Windows, npm and the commands that it installs are batch files, which only a shell can run.
import { execSync } from 'node:child_process';

function quoted(word) {
  // A batch file that is found by a quoted name does not know its own folder.
  if (/^[\w.-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Runs a command in the platform's shell, and returns what it printed. Arguments may hold spaces. */
export function runInShell(command, args, cwd) {
  const line = [command, ...args].map(quoted).join(' ');
  return execSync(line, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}
