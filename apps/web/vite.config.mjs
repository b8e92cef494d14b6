import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { engineStamp } from '../../scripts/engine-digest.js';

// Importing one table from a library must not bring all its schemas along, and zod with them.
// The same keeps the renderer, its font and the PNG encoder out of the replay's worker.
const treeshake = { moduleSideEffects: [{ test: /\/libs\/[a-z]+\/src\//, sideEffects: false }] };

export default defineConfig({
  root: import.meta.dirname,
  define: engineStamp(),
  plugins: [react()],
  resolve: {
    tsconfigPaths: true,
    alias: {
      '@proveout/verify': `${import.meta.dirname}/../../libs/verify/src/browser.ts`,
      // The usual build needs Node's Buffer.
      'csv-parse/sync': 'csv-parse/browser/esm/sync',
    },
  },
  worker: { format: 'es', rolldownOptions: { treeshake } },
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // The content security policy allows files from this host, not data: URLs.
    assetsInlineLimit: 0,
    // three.js and the engine are one chunk each, and load only on the pages that use them.
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { treeshake },
  },
});
