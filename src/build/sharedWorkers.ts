import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';

const WORKER_URL = /new URL\('([^']+\.worker\.ts)', import\.meta\.url\)/g;

/** Builds each worker as a chunk of the app. Vite's own way gives every worker its own copy of all the rules. */
export const sharedWorkers: Plugin = {
  name: 'shared-workers',
  apply: 'build',
  enforce: 'pre',
  config: () => ({
    // Preloading a chunk's imports needs a document, which a worker lacks.
    build: { modulePreload: { resolveDependencies: (_, files, { hostType }) => (hostType === 'html' ? files : []) } },
  }),
  transform: {
    filter: { code: '.worker.ts' },
    handler(code, importer) {
      return code.replace(WORKER_URL, (_, path: string) => {
        // A strict entry exports nothing: WebKit runs a worker's entry again when a chunk imports it.
        const chunk = this.emitFile({
          type: 'chunk',
          id: resolve(dirname(importer), path),
          preserveSignature: 'strict',
        });
        return `import.meta.ROLLUP_FILE_URL_${chunk}`;
      });
    },
  },
};
