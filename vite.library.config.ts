import { defineConfig } from 'vite';

/** The engine and the formats for any JavaScript runtime, and what Node adds to them. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  build: {
    target: 'es2023',
    minify: false,
    outDir: 'dist/library',
    lib: { entry: { index: 'src/index.ts', node: 'src/cli/library.ts' }, formats: ['es'] },
    rolldownOptions: { external: [/^node:/] },
  },
});
