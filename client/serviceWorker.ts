import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { build, type Plugin } from 'vite';

/** Anything larger, such as the HEIC converter, is of use only with a connection. */
const LARGEST_BYTES = 1_500_000;
/** The system's font stands in for the rarer scripts, the system keeps the icons, and `.br` is a copy. */
const LEFT_OUT = /^\/sw\.js$|^\/icons\/|\/inter-(?!latin)|\.br$/;

/** Builds `/sw.js` with the list of this build's files, so that it changes whenever one of them does. */
export function serviceWorker(): Plugin {
  return {
    name: 'service-worker',
    apply: 'build',
    async writeBundle() {
      const { root, build: options } = this.environment.config;
      const outDir = resolve(root, options.outDir);
      await build({
        root,
        configFile: false,
        publicDir: false,
        logLevel: 'warn',
        define: { FILES: JSON.stringify(filesIn(outDir)), 'process.env.NODE_ENV': '"production"' },
        build: {
          outDir,
          emptyOutDir: false,
          lib: { entry: 'worker/worker.ts', formats: ['iife'], name: 'worker', fileName: () => 'sw.js' },
        },
      });
    },
  };
}

function filesIn(folder: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .flatMap((path) => {
      const url = `/${relative(folder, path).replaceAll(sep, '/')}`;
      const content = readFileSync(path);
      if (LEFT_OUT.test(url) || content.length > LARGEST_BYTES) return [];
      // A file below /assets has its hash in its name.
      return { url, revision: url.startsWith('/assets/') ? null : createHash('sha256').update(content).digest('hex') };
    });
}
