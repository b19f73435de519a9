import { spawn } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { request } from '@playwright/test';

const LAUNCHER =
  process.env.CORNERSTONE_PROGRAM ??
  fileURLToPath(new URL('../../server/target/dist/bin/cornerstone', import.meta.url));

export type Server = Awaited<ReturnType<typeof startServer>>;

/** Runs the packaged program on a free loopback port, with a scratch folder. The demo comes signed in. */
export async function startServer({ demo }: { demo: boolean }) {
  // The awkward name holds the launcher and the database address to any path that an owner may choose.
  const folder = await mkdtemp(join(tmpdir(), 'cornerstone ö #'));
  const child = spawn(LAUNCHER, {
    cwd: folder,
    // Nothing else is passed on, so that a developer's own settings cannot lead a journey to real data.
    env: {
      PATH: process.env.PATH,
      JAVA_HOME: process.env.JAVA_HOME,
      TZ: process.env.JOURNEY_ZONE,
      HOST: '127.0.0.1',
      PORT: '0',
      SECURE_COOKIES: 'false',
      RATE_LIMIT_PER_MINUTE: '0',
      DEMO_HOUSE: String(demo),
    },
  });
  const ended = new Promise((resolve) => child.on('close', resolve));
  const kill = () => child.kill();
  process.once('exit', kill);

  let log = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const output of [child.stdout, child.stderr]) {
      output.setEncoding('utf8').on('data', (text: string) => {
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
    storageState: demo ? await signInAsPrinted(url, log) : undefined,
    log: () => log,
    async stop() {
      process.off('exit', kill);
      kill();
      await ended;
      await rm(folder, { recursive: true });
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
