import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { request } from '@playwright/test';

export const LAUNCHER =
  process.env.CORNERSTONE_PROGRAM ??
  fileURLToPath(new URL('../../server/target/dist/bin/cornerstone', import.meta.url));

export type Server = Awaited<ReturnType<typeof startServer>>;
export type Variables = Record<string, string>;

/** Runs the packaged program on a free loopback port, with a scratch folder. The demo comes signed in. */
export async function startServer({ demo, variables = {} }: { demo: boolean; variables?: Variables }) {
  // The awkward name holds the launcher and the database address to any path that an owner may choose.
  const folder = await mkdtemp(join(tmpdir(), 'cornerstone ö #'));
  const settings = { DEMO_HOUSE: String(demo), ...variables };
  let log = '';
  const record = (text: string) => (log += text);
  let program = await launch(folder, settings, record);
  const { url } = program;

  return {
    url,
    /** Where the program runs, and so what a relative path in a variable starts from. */
    folder,
    storageState: demo ? await signInAsPrinted(url, log) : undefined,
    log: () => log,
    pid: () => program.pid,
    /** Runs one of the launcher's commands on this installation, and answers what it printed. */
    run: async (...command: string[]) =>
      (await promisify(execFile)(LAUNCHER, command, { cwd: folder, env: environment(settings) })).stdout,
    /** Starts the program again with the same data and address. The changes hold for this start only. */
    async restart(changes: Variables = {}) {
      await program.stop();
      const launchedAt = performance.now();
      program = await launch(folder, { ...settings, PORT: new URL(url).port, ...changes }, record);
      return { launchedAt };
    },
    async stop() {
      await program.stop();
      await rm(folder, { recursive: true });
    },
  };
}

/** For `PORT`, when another variable must name the server's address before it starts. */
export async function freePort(): Promise<string> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return String(port);
}

/** Nothing else is passed on, so that a developer's own settings cannot lead a journey to real data. */
export const environment = (variables: Variables) => ({
  PATH: process.env.PATH,
  JAVA_HOME: process.env.JAVA_HOME,
  TZ: process.env.JOURNEY_ZONE,
  HOST: '127.0.0.1',
  PORT: '0',
  SECURE_COOKIES: 'false',
  RATE_LIMIT_PER_MINUTE: '0',
  ...variables,
});

async function launch(folder: string, variables: Variables, onOutput: (text: string) => void) {
  const child = spawn(LAUNCHER, { cwd: folder, env: environment(variables) });
  const ended = new Promise((resolve) => child.on('close', resolve));
  const kill = () => child.kill();
  process.once('exit', kill);

  let log = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const output of [child.stdout, child.stderr]) {
      output.setEncoding('utf8').on('data', (text: string) => {
        onOutput(text);
        log += text;
        const address = /Listening on: (\S+)\s/.exec(log)?.[1];
        if (address) resolve(address);
      });
    }
    child.on('error', (cause) => reject(new Error('Build the program first: make package', { cause })));
    void ended.then(() => reject(new Error(`The server did not start:\n${log}`)));
  });

  return {
    url,
    pid: child.pid,
    async stop() {
      process.off('exit', kill);
      kill();
      await ended;
    },
  };
}

async function signInAsPrinted(url: string, log: string) {
  const data = { email: /Email address: +(.+)/.exec(log)?.[1], password: /Password: +(.+)/.exec(log)?.[1] };
  const api = await request.newContext({ baseURL: url, failOnStatusCode: true });
  await api.post('/api/auth/login', { data });
  const state = await api.storageState();
  await api.dispose();
  return state;
}
