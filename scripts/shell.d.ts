export function runInShell(command: string, args: readonly string[], cwd: string): string;
