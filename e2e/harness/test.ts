import { test as base, expect } from '@playwright/test';
import { startServer, type Server, type Variables } from './server';

interface Fixtures {
  /**
   * What a test finds, chosen with `test.use`. The shared demo costs no start, and may only be looked at.
   * The other two give each test a server of its own. Both demos come signed in as the admin.
   */
  installation: 'shared demo' | 'own demo' | 'empty';
  /** Further environment variables for a server of the test's own. */
  variables: Variables;
  /** Matches the console errors that a test provokes on purpose, such as a refused request. Any other fails it. */
  expectedErrors: RegExp | undefined;
  server: Server;
}

export const test = base.extend<Fixtures, { sharedDemo: () => Promise<Server> }>({
  installation: ['shared demo', { option: true }],
  variables: [{}, { option: true }],
  expectedErrors: [undefined, { option: true }],

  sharedDemo: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern
    async ({}, use) => {
      let started: Promise<Server> | undefined;
      await use(() => (started ??= startServer({ demo: true })));
      await (await started)?.stop();
    },
    { scope: 'worker' },
  ],

  server: async ({ installation, variables, sharedDemo }, use, info) => {
    const isShared = installation === 'shared demo';
    const server = await (isShared ? sharedDemo() : startServer({ demo: installation === 'own demo', variables }));
    await use(server);
    if (!isShared) await server.stop();
    if (info.status !== info.expectedStatus) await info.attach('server log', { body: server.log() });
  },

  baseURL: ({ server }, use) => use(server.url),
  storageState: ({ server }, use) => use(server.storageState),

  context: async ({ context, installation, expectedErrors }, use) => {
    const errors: string[] = [];
    const changes: string[] = [];
    context.on('weberror', (thrown) => errors.push(thrown.error().message));
    context.on('console', (message) => {
      if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
    });
    context.on('request', (request) => {
      if (request.method() !== 'GET') changes.push(`${request.method()} ${request.url()}`);
    });

    await use(context);

    expect(
      errors.filter((error) => !expectedErrors?.test(error)),
      'errors in the console',
    ).toEqual([]);
    if (installation === 'shared demo') expect(changes, "changes need installation: 'own demo'").toEqual([]);
  },
});
