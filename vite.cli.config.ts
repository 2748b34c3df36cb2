import { chmod } from 'node:fs/promises';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const COMMAND = 'hullcheck.js';

const executable: Plugin = {
  name: 'executable',
  writeBundle: ({ dir = '' }) => chmod(join(dir, COMMAND), 0o755),
};

// Every dependency is bundled, so the package installs nothing else. The rule sets and the PDF writer load on demand.
export default defineConfig({
  publicDir: false,
  plugins: [executable],
  // A dependency of the PDF writer reads its table from a file beside it, unless it is given the one meant for browsers.
  resolve: { alias: { '#binary-trie': './binaryTrie.browser.js' } },
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/hullcheck.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      output: {
        entryFileNames: COMMAND,
        chunkFileNames: 'parts/[name]-[hash].js',
        banner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : ''),
      },
    },
  },
});
