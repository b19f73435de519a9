import optimizeLocales from '@react-aria/optimize-locales-plugin';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { CHUNKS, firstLoad, packProgram, runEarly } from './firstLoad.ts';
import { serviceWorker } from './serviceWorker.ts';

export default defineConfig({
  plugins: [
    react(),
    { ...optimizeLocales.vite({ locales: ['en', 'de'] }), enforce: 'pre', apply: 'build' },
    runEarly(),
    firstLoad(),
    packProgram(),
    serviceWorker(),
  ],
  resolve: { tsconfigPaths: true },
  build: {
    // The content security policy refuses fonts from data: addresses.
    assetsInlineLimit: 0,
    // The HEIC decoder has 3 MB and loads only for such a photo. What loads first has a limit of its own.
    chunkSizeWarningLimit: 3500,
    license: { fileName: 'licenses.md' },
    rolldownOptions: { output: { codeSplitting: { groups: CHUNKS } } },
  },
  // The server refuses a change whose Origin is not its Host, so the proxy must pass the browser's Host on.
  server: { proxy: { '/api': { target: `http://127.0.0.1:${process.env.API_PORT ?? 3000}`, changeOrigin: false } } },
  test: {
    environment: 'jsdom',
    // A fresh jsdom and React Aria for each file would take longer than the tests do.
    isolate: false,
    setupFiles: 'src/test/setup.ts',
    // West of Greenwich, a date that passes through a timestamp shows up as the day before.
    env: { TZ: 'America/Los_Angeles' },
    testTimeout: 30_000,
    restoreMocks: true,
    unstubGlobals: true,
  },
});
