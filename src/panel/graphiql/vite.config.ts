import { defineConfig, mergeConfig } from 'vite';
import panel from '../vite.config.js';

// A build of its own, so that it works behind a proxy that hides all of /admin.
export default mergeConfig(
  panel,
  defineConfig({
    base: '/graphiql/',
    build: {
      outDir: '../../../dist/graphiql',
      chunkSizeWarningLimit: 1500,
      // Its parts are marked for server rendering, which a bundle for browsers need not hear of.
      rolldownOptions: { checks: { moduleLevelDirective: false } },
    },
  }),
);
