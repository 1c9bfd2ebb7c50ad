import type { Plugin } from 'vite';

/**
 * WebKit runs a worker's entry file a second time if a chunk imports it, and every call is then
 * answered twice. So all that the entry shares goes into a chunk of its own, and the build fails
 * if anything imports the entry all the same.
 */
export function loneWorkerEntry(): Plugin {
  const test = (id: string): boolean => !id.endsWith('.worker.ts');
  return {
    name: 'lone-worker-entry',
    outputOptions: (options) => ({
      ...options,
      codeSplitting: { groups: [{ name: 'worker-core', tags: ['$initial'], test }] },
    }),
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const entries = chunks.filter(({ isEntry }) => isEntry).map(({ fileName }) => fileName);
      for (const { fileName, imports, dynamicImports } of chunks)
        for (const entry of entries)
          if ([...imports, ...dynamicImports].includes(entry))
            this.error(`${fileName} imports the worker's entry ${entry}, which WebKit runs again.`);
    },
  };
}
