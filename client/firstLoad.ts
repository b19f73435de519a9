import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import type { Plugin, Rolldown } from 'vite';

const LIMIT_KB = 200;
/** What a browser runs before the overview shows its two answers, in the language with the longer texts. */
const ROOTS = ['/src/main.tsx', '/src/i18n/de/first.ts'];

/**
 * Left alone, each shared icon and hook becomes a file, of which a browser fetches only six at a time. A chunk takes
 * what matches and all that this imports, unless one above it has.
 */
export const CHUNKS: Rolldown.CodeSplittingGroup[] = [
  { name: 'early', test: /\/src\/app\/early\.ts$/ },
  { name: 'program', tags: ['$initial'] },
  { name: 'basics', test: /\/lucide-react\/|\/src\/(lib|ui\/(Layout|Notice|fields\/(Checkbox|Form|TextField)))\b/ },
  { name: 'parts', test: /\/src\/ui\/(?!table\/)/ },
  { name: 'queries', test: /\/src\/features\/.+\/(api|useWords)\.ts$/ },
  // Recharts is as large as all of these together, and can wait.
  { name: 'cards', test: /\/src\/features\/overview\/(?!.*ProgressChart)/ },
];

/** Vite would only preload the chunk of `src/app/early.ts`, and leave it to run with the program. */
export function runEarly(): Plugin {
  return {
    name: 'run-early',
    apply: 'build',
    transformIndexHtml(html) {
      const preload = /<link rel="modulepreload" crossorigin href="(\/assets\/early-[\w-]+\.js)">/;
      if (!preload.test(html)) this.error('The page does not name the early chunk');
      return html.replace(preload, '<script type="module" async crossorigin src="$1"></script>');
    },
  };
}

/** Puts a Brotli copy beside the program, which the server sends to a browser that takes it. */
export function packProgram(): Plugin {
  return {
    name: 'pack-program',
    apply: 'build',
    writeBundle({ dir = '' }, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== 'chunk' || file.name !== 'index') continue;
        writeFileSync(resolve(dir, `${file.fileName}.br`), brotliCompressSync(file.code));
      }
    },
  };
}

/** Fails a production build whose first load has grown too heavy for one bar of signal. A single import can do it. */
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
