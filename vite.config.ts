// Serves the workbench for development, and builds it into dist/page.

import { defineConfig } from 'vite';
import { ISOLATION_HEADERS } from './src/node/server.ts';

export default defineConfig({
  // Relative addresses let the page stand at any path of any host.
  base: './',
  publicDir: false,
  server: { headers: ISOLATION_HEADERS },
  // The scan for dependencies reads neither tsconfig.json nor workers, and one that it misses reloads the page.
  optimizeDeps: {
    entries: ['index.html', 'src/browser/cpu-worker.ts'],
    rolldownOptions: { transform: { jsx: { importSource: 'preact' } } },
  },
  worker: { format: 'es' },
  build: {
    outDir: 'dist/page',
    rolldownOptions: { input: ['index.html', 'bench/index.html'] },
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    // Thumbnails load only when they come into view.
    assetsInlineLimit: 0,
    // The solver is one chunk, with every shader and case as text.
    chunkSizeWarningLimit: 1200,
  },
});
