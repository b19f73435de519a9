import type { AuthState } from '@cornerstone/contracts';
import type { Page } from '@playwright/test';
import { test as base, expect, expectAccessible, freePort } from '../harness';
import { createProvider, type IdentityProvider, type Person } from '../harness/provider';

const OWNER = { email: 'owner@example.com', password: 'bricks and mortar and patience' };
const PEOPLE = {
  newcomer: { claims: { email: 'newcomer@example.com', name: 'Nele Neumann' } },
  reserved: { claims: { email: 'reserved@example.com', preferred_username: 'ruth' }, onlyInUserinfo: true },
  owner: { claims: { email: 'Owner@example.com', email_verified: true, name: 'Another Name' } },
  unverified: { claims: { email: OWNER.email, email_verified: false } },
  nameless: { claims: {} },
  outsider: { claims: { email: 'outsider@example.org', email_verified: true } },
} satisfies Record<string, Person>;

const test = base.extend<{ port: string; provider: IdentityProvider }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern
  port: async ({}, use) => use(await freePort()),
  provider: async ({ port }, use) => {
    const provider = await createProvider(`http://127.0.0.1:${port}/api/auth/oidc/callback`, PEOPLE);
    await use(provider);
    await provider.stop();
  },
  variables: ({ port, provider }, use) =>
    use({
      ...provider.variables,
      PORT: port,
      EXTERNAL_URL: `http://127.0.0.1:${port}`,
      OIDC_ALLOWED_EMAILS: '@example.com',
      ADMIN_EMAIL: OWNER.email,
      ADMIN_PASSWORD: OWNER.password,
      LOG_LEVEL: 'trace',
    }),
});

test.use({ installation: 'empty', expectedErrors: /status of 401/ });

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const whoIsIn = (page: Page) =>
  page.evaluate(async () => ((await (await fetch('/api/auth/me')).json()) as AuthState).user);

test(
  'people sign in through a provider on another site',
  { tag: '@once' },
  async ({ page, context, server, provider }) => {
    const callbacks: string[] = [];
    const cookies = new Set<string>();
    context.on('request', (request) => request.url().includes('/oidc/callback?') && callbacks.push(request.url()));

    async function arriveAsStranger(path: string) {
      for (const { value } of await context.cookies(server.url)) cookies.add(value);
      await page.goto('about:blank');
      await context.clearCookies();
      await page.goto(path);
    }

    async function signInAs(person: keyof typeof PEOPLE | 'Cancel', path = '/settings/account') {
      await arriveAsStranger(path);
      await press(page, 'Continue with single sign-on');
      await page.waitForURL(`${provider.issuer}/**`);
      for (const { value } of await context.cookies(server.url)) cookies.add(value);
      await press(page, person);
      await page.waitForURL(`${server.url}/**`);
    }

    async function expectRefusal(error: string, words: string) {
      await expect(page).toHaveURL(`/login?error=${error}`);
      await expect(page.getByRole('alert')).toContainText(words);
    }

    async function expectTestResult(words: string) {
      await press(page, 'Test connection');
      await expect(page.getByRole('main')).toContainText(words);
    }

    await test.step('a provider that is down stops neither the start nor a password login', async () => {
      await page.goto('/login');
      await press(page, 'Continue with single sign-on');
      await expectRefusal('oidc_error', 'did not work');
      await expectAccessible(page);
      await page.goto('/settings/single-sign-on');
      await page.getByLabel('Email address').fill(OWNER.email);
      await page.getByLabel('Password', { exact: true }).fill(OWNER.password);
      await press(page, 'Sign in');
      await expect(page.getByText(`${server.url}/api/auth/oidc/callback`)).toBeVisible();
      await expectTestResult('cannot reach the provider');
    });

    await test.step('the connection test tells a wrong secret from a good one', async () => {
      await provider.start('a secret that was changed at the provider');
      await expectTestResult('refuses the client ID or the secret');
      await provider.start();
      await expectTestResult('The provider answers and accepts');
      await expectAccessible(page);
    });
    const owner = await whoIsIn(page);

    await test.step('the first login makes a member, and leads to the page that was asked for', async () => {
      await signInAs('newcomer', '/settings/account?from=a%20mail');
      await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Nele Neumann');
      await expect(page).toHaveURL('/settings/account?from=a%20mail');
      expect(await whoIsIn(page)).toMatchObject({
        email: 'newcomer@example.com',
        role: 'member',
        authProvider: 'oidc',
      });
      expect(await context.cookies(server.url)).toMatchObject([{ name: 'cornerstone_session', sameSite: 'Strict' }]);
    });

    await test.step('a login that has ended is noticed, and renewed in another tab without losing input', async () => {
      const name = page.getByRole('textbox', { name: 'Name' });
      await name.fill('Nele Neumann-Berg');
      await context.clearCookies({ domain: 'localhost' });
      await context.request.post('/api/auth/logout-everywhere', { failOnStatusCode: true });
      await expect(page.getByRole('dialog', { name: 'Please sign in again' })).toBeVisible();
      const [tab] = await Promise.all([context.waitForEvent('page'), press(page, 'Sign in')]);
      await press(tab, 'newcomer');
      await expect(page.getByRole('dialog')).toBeHidden();
      await expect(name).toHaveValue('Nele Neumann-Berg');
      await expect.poll(async () => (await whoIsIn(page))?.displayName).toBe('Nele Neumann-Berg');
      await tab.close();
    });

    await test.step('an answer of the provider works once', async () => {
      await arriveAsStranger(callbacks[0] ?? '');
      await expectRefusal('invalid_state', 'already used');
    });

    await test.step('claims are read from userinfo when the ID token lacks them', async () => {
      await signInAs('reserved');
      expect(await whoIsIn(page)).toMatchObject({ email: 'reserved@example.com', displayName: 'ruth' });
    });

    await test.step('each refusal says what to do', async () => {
      await signInAs('Cancel');
      await expectRefusal('oidc_error', 'was cancelled');
      await signInAs('nameless');
      await expectRefusal('missing_email', 'no email address');
      await signInAs('outsider');
      await expectRefusal('not_allowed', 'an invitation');
    });

    await test.step('only a verified address leads into an existing account', async () => {
      await signInAs('unverified');
      await expectRefusal('email_conflict', 'has not confirmed');
      await signInAs('owner');
      expect(await whoIsIn(page)).toMatchObject({ id: owner?.id, role: 'admin', displayName: owner?.displayName });
    });

    await test.step('the most talkative log holds no address, password, token or cookie', async () => {
      await arriveAsStranger('/login');
      const codes = callbacks.flatMap((url) => new URL(url).searchParams.getAll('code'));
      const secrets = ['@example.', OWNER.password, ...provider.secrets, ...codes, ...cookies];
      expect(server.log()).toContain('Single sign-on was refused: email_conflict');
      expect(secrets.filter((secret) => server.log().includes(secret))).toEqual([]);
    });
  },
);
