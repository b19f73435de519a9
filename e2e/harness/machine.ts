import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chown, cp, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { environment, freePort, LAUNCHER, type Variables } from './server';

const NOBODY = 65534;
const run = promisify(execFile);

export type Machine = Awaited<ReturnType<typeof createMachine>>;

/** An installation on which things go wrong: the test starts and kills the program itself, and reaches its files. */
export async function createMachine(variables: Variables) {
  const folder = await mkdtemp(join(tmpdir(), 'cornerstone-faults-'));
  const data = join(folder, 'data');
  const port = await freePort();
  // A killed Java leaves its unpacked libraries behind.
  const settings = { PORT: port, BACKUP_DIR: 'backups', JAVA_OPTS: '-Djava.io.tmpdir=.', ...variables };
  const programs: Program[] = [];
  let launcher = LAUNCHER;
  let user = {};

  function launch(command: string[] = [], changes: Variables = {}) {
    const program = watch(
      spawn(launcher, command, { cwd: folder, env: environment({ ...settings, ...changes }), ...user }),
    );
    programs.push(program);
    return program;
  }

  return {
    url: `http://127.0.0.1:${port}`,
    data,
    launch,
    log: () => programs.map((program) => program.output()).join('\n'),
    async start() {
      const program = launch();
      await program.listening();
      return program;
    },
    /** Root may write whatever a file's mode says. The other user gets a copy of the program that they can reach. */
    async leaveRoot() {
      if (process.getuid?.() !== 0) return;
      await cp(dirname(dirname(LAUNCHER)), join(folder, 'program'), { recursive: true });
      await chown(folder, NOBODY, NOBODY);
      launcher = join(folder, 'program/bin/cornerstone');
      user = { uid: NOBODY, gid: NOBODY };
    },
    chmodData: (mode: string) => run('chmod', ['-R', mode, data]),
    async remove() {
      await Promise.all(programs.map((program) => program.end('SIGKILL')));
      await run('chmod', ['-R', 'u+rwX', folder]);
      await rm(folder, { recursive: true });
    },
  };
}

type Program = ReturnType<typeof watch>;

function watch(child: ReturnType<typeof spawn>) {
  let output = '';
  const ended = once(child, 'close').then(() => ({ status: child.exitCode, output }));
  const listening = new Promise<true>((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text: string) => {
        output += text;
        if (output.includes('Listening on')) resolve(true);
      });
    }
  });

  return {
    ended,
    output: () => output,
    async listening() {
      if ((await Promise.race([listening, ended])) !== true) throw new Error(`The server did not start:\n${output}`);
    },
    end(signal: NodeJS.Signals) {
      child.kill(signal);
      return ended;
    },
    /** No file of this process can grow beyond that: a full disk that needs no mount and holds for root too. */
    limitFiles: (bytes: number | 'unlimited') => run('prlimit', [`--pid=${child.pid}`, `--fsize=${bytes}:`]),
  };
}
