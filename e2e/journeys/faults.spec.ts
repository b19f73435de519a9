import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chmod, readdir, stat, writeFile } from 'node:fs/promises';
import { request as rawRequest, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { test as base, expect, type APIRequestContext, type APIResponse } from '@playwright/test';
import { Clerk } from '../harness/Clerk';
import { createMachine, type Machine } from '../harness/machine';

const KILLS = Number(process.env.KILLS ?? 3);
const owner = { email: 'owner@example.com', password: 'a long enough one' };

const test = base.extend<{ machine: Machine; clerk: Clerk }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern
  machine: async ({}, use, info) => {
    const machine = await createMachine({ ADMIN_EMAIL: owner.email, ADMIN_PASSWORD: owner.password });
    await use(machine);
    await machine.remove();
    if (info.status !== info.expectedStatus) await info.attach('server log', { body: machine.log() });
  },
  baseURL: ({ machine }, use) => use(machine.url),
  clerk: ({ request }, use) => use(new Clerk(request)),
});

test.describe('faults', { tag: '@once' }, () => {
  test('a server that is killed while people write loses nothing it confirmed', async ({ machine, request, clerk }) => {
    test.setTimeout(60_000 + KILLS * 20_000);
    let server = await machine.start();
    await signIn(request);
    await clerk.openBinder();

    for (let kill = 0; kill < KILLS; kill++) {
      await clerk.writeDuring(() => server.end('SIGKILL'));
      server = await machine.start();
    }

    expect(await clerk.stored()).toEqual(expect.arrayContaining(clerk.confirmed));
    await checkedBackup(request);
  });

  test('a full disk refuses changes whole, until there is room again', async ({ machine, request, clerk }) => {
    test.skip(process.platform !== 'linux', 'needs prlimit');
    const server = await machine.start();
    await signIn(request);
    await clerk.openBinder();

    // The upload fits, and its commit ends in the middle of a page.
    await server.limitFiles((await stat(join(machine.data, 'cornerstone.db-wal'))).size + 1000);
    await expectRefusal(await clerk.addFile(), 'DISK_FULL');
    await expectRefusal(await clerk.addItem(), 'DISK_FULL');
    await server.limitFiles(1000);
    await expectRefusal(await clerk.addFile(), 'DISK_FULL');
    await expectRefusal(await request.get('/api/archive'), 'DISK_FULL');
    await expect(await request.post('/api/backups')).not.toBeOK();

    expect(await (await request.get('/api/backup-status')).json()).toMatchObject({ failure: { fault: 'no_room' } });
    expect(await clerk.stored()).toEqual(['Binder']);
    expect(await readdir(join(machine.data, 'attachments'))).toEqual([]);

    await server.limitFiles('unlimited');
    await clerk.addItem('Roof');
    await clerk.addFile('Plan');
    expect(await clerk.stored()).toEqual(['Binder', 'Plan', 'Roof']);
    await checkedBackup(request);
  });

  test('a read-only folder refuses changes and starts, until it is mended', async ({ machine, request, clerk }) => {
    await machine.leaveRoot();
    const server = await machine.start();
    await signIn(request);
    await clerk.openBinder();
    await clerk.addFile('Plan');

    await machine.chmodData('a-w');
    await expectRefusal(await clerk.addFile(), 'DISK_NOT_WRITABLE');
    // Many readers at once make the server open further connections, which can only read.
    for (const stored of await Promise.all(Array.from({ length: 12 }, () => clerk.stored()))) {
      expect(stored).toEqual(['Binder', 'Plan']);
    }
    await machine.chmodData('u+w');
    await expect(async () => {
      const answers = await Promise.all(Array.from({ length: 24 }, () => clerk.addFile()));
      expect(answers.filter((answer) => !answer.ok())).toEqual([]);
    }).toPass({ timeout: 15_000 });
    expect(await clerk.stored()).toEqual(clerk.confirmed.toSorted());

    await test.step('a download that meets an unreadable file breaks off', async () => {
      await writeFile(join(machine.data, 'a-large-file'), randomBytes(2 << 20));
      await writeFile(join(machine.data, 'unreadable'), 'text', { mode: 0 });
      await expect(request.get('/api/archive')).rejects.toThrow(/aborted|ECONNRESET/);
    });

    await server.end('SIGTERM');
    await chmod(join(machine.data, 'cornerstone.db'), 0o444);
    expect(await machine.launch().ended).toMatchObject(refusedWith(/^The database .* is not writable/));
    await machine.chmodData('a-w');
    expect(await machine.launch().ended).toMatchObject(refusedWith(/^The data folder .* is not writable/));
  });

  test('a second server is refused, and SIGTERM lets the first finish a request', async ({ machine, request }) => {
    const server = await machine.start();
    await signIn(request);
    expect(await machine.launch([], { PORT: '0' }).ended).toMatchObject(refusedWith(/^Another Cornerstone is running/));

    const { cookies } = await request.storageState();
    const running = rawRequest(`${machine.url}/api/attachments`, {
      method: 'POST',
      headers: {
        Cookie: cookies.map(({ name, value }) => `${name}=${value}`).join('; '),
        'Content-Type': 'multipart/form-data; boundary=part',
      },
    });
    const answer = once(running, 'response') as Promise<[IncomingMessage]>;
    const item = (await (await request.post('/api/work-items', { data: { title: 'Roof' } })).json()) as { id: string };
    const part = (name: string, text: string) => `--part\r\nContent-Disposition: form-data; ${name}\r\n\r\n${text}\r\n`;
    running.write(part('name="entityType"', 'work_item') + part('name="entityId"', item.id));
    await until(() => existsSync(join(machine.data, 'scratch')));

    const ended = server.end('SIGTERM');
    await until(() => server.output().includes('Waiting for HTTP requests'));
    running.end(`${part('name="file"; filename="plan.txt"', 'A plan')}--part--\r\n`);

    expect((await answer)[0].resume().statusCode).toBe(201);
    await ended;
    expect(await readdir(join(machine.data, 'attachments'))).toHaveLength(1);
    expect(existsSync(join(machine.data, 'cornerstone.db-wal')), 'the log is folded into the database').toBe(false);
  });

  test('a backup made while people write is restored whole, despite kills', async ({ machine, request, clerk }) => {
    const has = (entry: string) => existsSync(join(machine.data, entry));
    const server = await machine.start();
    await signIn(request);
    await clerk.openBinder();
    // Each is synced by itself, which makes every step of the restore long enough to be hit.
    const notes = Array.from({ length: 300 }, (_, number) => `note-${number}`);
    for (const note of notes) await writeFile(join(machine.data, note), note);
    await writeFile(join(machine.data, 'secret.key'), 'a key', { mode: 0o600 });
    const { before, backup } = await clerk.writeDuring(async () => ({
      before: [...clerk.confirmed],
      backup: await checkedBackup(request),
    }));
    await expect(await clerk.addItem('After the backup')).toBeOK();

    const lost = request.post(`/api/backups/${backup}/restore`).catch(() => null);
    await until(() => has('restoring'));
    await server.end('SIGKILL');
    await lost;
    expect(await readdir(machine.data)).toEqual(expect.arrayContaining(['cornerstone.db', ...notes]));

    const command = machine.launch(['restore', backup]);
    await until(() => has('set-aside'));
    await command.end('SIGKILL');
    const start = machine.launch();
    await until(() => !has('restoring/ready'));
    await start.end('SIGKILL');

    await machine.start();
    await signIn(request);
    const restored = await clerk.stored();
    expect(restored).toEqual(expect.arrayContaining(before));
    expect(restored).not.toContain('After the backup');
    expect(await readdir(machine.data)).toEqual(expect.arrayContaining(notes));
    expect((await stat(join(machine.data, 'secret.key'))).mode & 0o777).toBe(0o600);
    const [aside = ''] = await readdir(join(machine.data, 'set-aside'));
    expect(await readdir(join(machine.data, 'set-aside', aside))).toEqual(
      expect.arrayContaining(['cornerstone.db', 'attachments', ...notes]),
    );
    await checkedBackup(request);
  });
});

async function signIn(request: APIRequestContext) {
  await expect(await request.post('/api/auth/login', { data: owner, maxRetries: 3 })).toBeOK();
}

/** A backup counts only once its copy of the database, made page by page, has passed SQLite's integrity check. */
async function checkedBackup(request: APIRequestContext) {
  const answer = await request.post('/api/backups');
  await expect(answer).toBeOK();
  return ((await answer.json()) as { backup: { filename: string } }).backup.filename;
}

async function expectRefusal(answer: APIResponse, code: string) {
  expect([answer.status(), await answer.json()]).toMatchObject([507, { error: { code } }]);
}

const refusedWith = (message: RegExp) => ({ status: 1, output: expect.stringMatching(message) });

const until = (holds: () => boolean) => expect.poll(holds, { intervals: [2], timeout: 30_000 }).toBe(true);
