import { readdirSync } from 'node:fs';
import { defineConfig } from 'vite';

const threads = readdirSync('src/cli/threads').map((file) => [
  file.replace('.ts', '-thread'),
  `src/cli/threads/${file}`,
]);

/** Bundles the command line with everything it imports, so that it installs without dependencies. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: {
      input: { feldwerk: 'src/cli/main.ts', ...Object.fromEntries(threads) },
      output: {
        banner: (chunk) => (chunk.name === 'feldwerk' ? '#!/usr/bin/env node' : ''),
        chunkFileNames: '[name]-[hash].js',
      },
    },
  },
});
