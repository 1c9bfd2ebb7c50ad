import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import * as v from 'valibot';
import { readContainer, writeContainer } from '../../../src/learn/container.ts';
import { NUCLEUS_FORMAT } from '../../../src/learn/file-formats.ts';
import { networkSections, readNetwork } from '../../../src/learn/network/file.ts';
import type { Network } from '../../../src/learn/network/network.ts';

const FOLDER = 'dist/networks';

/** Training takes long, so a network is kept until its file in dist/networks is deleted. */
export function stored(name: string, train: () => Network): Network {
  const path = `${FOLDER}/${name}`;
  if (existsSync(path)) console.error(`Taking the network that is in ${path}`);
  else {
    const sections = new Map(networkSections(train()));
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(path, writeContainer(NUCLEUS_FORMAT, null, sections));
  }
  return readNetwork(readContainer(NUCLEUS_FORMAT, v.null(), readFileSync(path)));
}
