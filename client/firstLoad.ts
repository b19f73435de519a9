import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

const LIMIT_KB = 200;
/** What a browser runs before the overview shows its two answers, in the language with the longer texts. */
const ROOTS = ['/src/main.tsx', '/src/features/overview/OverviewPage.tsx', '/src/i18n/de/first.ts'];

/** Fails a production build in which that has grown too heavy for one bar of signal. A single import can do it. */
export function firstLoad(): Plugin {
  return {
    name: 'first-load',
    apply: 'build',
    writeBundle(_options, bundle) {
      const { build, logger } = this.environment.config;
      if (!build.minify) return;
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const holding = (root: string) =>
        chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(root))) ?? this.error(`${root} is not built`);
      const loaded = new Set(ROOTS.map(holding));
      // A set's iterator also visits what is added on the way.
      for (const { imports } of loaded) {
        chunks.filter(({ fileName }) => imports.includes(fileName)).forEach((chunk) => loaded.add(chunk));
      }
      const sizes = [...loaded].map(({ name, code }) => ({ name, kB: gzipSync(code).length / 1000 }));
      const total = sizes.reduce((sum, { kB }) => sum + kB, 0);
      const report = `The overview loads ${total.toFixed(1)} kB of gzipped JavaScript (limit ${LIMIT_KB})`;
      if (total > LIMIT_KB) this.error(`${report}: ${sizes.map(({ name, kB }) => `${name} ${kB}`).join(', ')}`);
      logger.info(report);
    },
  };
}
