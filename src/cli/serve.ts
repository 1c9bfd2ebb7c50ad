import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Command } from 'commander';
import { LOOPBACK, USUAL_PORT } from '../base/address.ts';
import { InputError } from '../base/input-error.ts';
import { SITE_FOLDER } from '../node/assets.ts';
import { causeOf, tell } from './messages.ts';
import { examples, wholeNumber } from './options.ts';
import { serveFolder } from './site-server.ts';

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the app to this computer only')
    .option('--port <n>', 'the port, or 0 for any free one', wholeNumber(0, 65535), USUAL_PORT)
    .addHelpText('after', examples('stemma serve', 'stemma serve --port 8080'))
    .action(({ port }: { port: number }) => serve(port));
}

async function serve(port: number): Promise<void> {
  if (!existsSync(join(SITE_FOLDER, 'index.html')))
    throw new InputError('The app is not built. Run “npm run build” first.');
  const server = await serveFolder(SITE_FOLDER, port).catch((error: unknown) => {
    throw new InputError(`Cannot use port ${port}: ${causeOf(error)}. Choose another with --port.`);
  });
  // The address is the result, so that a script can read it.
  process.stdout.write(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/\n`);
  tell('Stemma is running at that address. Press Ctrl+C to stop.');
  if (port !== USUAL_PORT)
    tell(
      `The browser keeps documents by port: those of the usual ${USUAL_PORT} will not show here.`,
    );
}
