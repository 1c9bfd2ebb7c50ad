// Builds the release from git, and tests the update from it to this checkout's site.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const RELEASE = '90d6f1649eaa4a9d48fac36fa902efeb04e53013';

const folder = mkdtempSync(join(tmpdir(), 'stemma-release-'));
const run = (command, options) => execSync(command, { stdio: 'inherit', ...options });
try {
  run(`git archive ${RELEASE} | tar -x -C "${folder}"`);
  run('npm ci --ignore-scripts && npx vite build --logLevel warn', { cwd: folder });
  const env = { ...process.env, STEMMA_TEST_RELEASE: join(folder, 'dist/site') };
  run('npm run test:e2e -- update.spec', { env });
} finally {
  rmSync(folder, { recursive: true });
}
