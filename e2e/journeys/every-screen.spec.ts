import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, loaded, test, visit } from '../harness';
import { ENTRANCES, OTHER_PAGES, PAGES, SETUP, type Screen } from './screens';

// Besides what is checked here, any error in the console fails a test, and a key without a text is one.

test('the screens include every route, panel and page of the settings', { tag: '@once' }, () => {
  const visited = [...PAGES, ...OTHER_PAGES, SETUP, ...ENTRANCES].flatMap(({ path, panel }) => [
    path.replace(/\?.*/, ''),
    ...(panel ? [`${panel.below}/:id`] : []),
  ]);
  const sections = pathsIn('features/settings/sections.ts').map((section) => `/settings/${section}`);
  const routes = pathsIn('app/routes.tsx').flatMap((path) => [
    // Without its optional parts, and with them.
    `/${path.replace(/\/[^/]+\?/g, '')}`,
    ...(path === 'settings/:section?' ? sections : [`/${path.replaceAll('?', '')}`]),
  ]);
  const expected = new Set(['/', ...routes.map((route) => (route === '/*' ? '/nowhere' : route))]);
  expect(new Set(visited)).toEqual(expected);
});

test.describe('the demo house', () => {
  // Between them, the two projects show each screen in both sizes, themes and languages.
  test.use({
    viewport: ({ isMobile }, use) => use(isMobile ? { width: 360, height: 740 } : { width: 1440, height: 900 }),
    colorScheme: ({ isMobile }, use) => use(isMobile ? 'dark' : 'light'),
    locale: ({ isMobile }, use) => use(isMobile ? 'de-DE' : 'en-GB'),
  });

  test('shows every screen without a fault', async ({ page, isMobile }) => {
    test.slow();
    await walk(page, PAGES);

    await test.step('what needs attention unfolds', async () => {
      await visit(page, '/');
      await page.getByRole('button', { name: /^Show \d+ more$|^\d+ weitere zeigen$/ }).click();
      await expect(page.getByRole('link', { name: /^The cash discount of|Skonto/ }).first()).toBeVisible();
    });

    await test.step('the search leads to a record', async () => {
      if (isMobile)
        for (const name of ['Mehr', 'Suche']) await page.getByRole('navigation').getByRole('button', { name }).click();
      else await page.keyboard.press('ControlOrMeta+k');
      await page.keyboard.type('meridian surv');
      await expect(page.getByRole('option', { selected: true })).toHaveText(/^Meridian Surveying Firma?\s*$/);
      await expectAccessible(page);
      await page.keyboard.press('Enter');
      await expect(page.getByRole('dialog', { name: /Meridian Surveying/ })).toBeVisible();
    });

    await test.step('an open picker gives the page back before the focus moves on', async () => {
      await visit(page, '/settings/calendar');
      await expect(page.getByRole('combobox').last()).toHaveValue('Baden-Württemberg');
      await page.getByRole('combobox').first().click();
      await expect(page.getByRole('listbox').locator('..')).toHaveCSS('opacity', '1');
      await expectAccessible(page);
      await page.keyboard.press('Tab');
      await expect(page.getByRole('combobox').last()).toBeFocused();
    });

    await walk(page, OTHER_PAGES);
  });
});

// The first five minutes show an empty house in English and light, in both sizes.
test.describe('a new installation', () => {
  test.use({ installation: 'empty', colorScheme: 'dark', locale: 'de-DE' });

  test('shows every screen without a fault', { tag: '@once' }, async ({ page }) => {
    const owner = { displayName: 'Owner', email: 'owner@example.com', password: 'correct horse battery' };
    const post = async <Answer>(path: string, data?: object) =>
      (await (await page.request.post(`/api/${path}`, { data, failOnStatusCode: true })).json()) as Answer;

    await walk(page, [SETUP]);
    const { user } = await post<{ user: { id: string } }>('auth/setup', owner);
    await page.reload();
    await loaded(page);
    await walk(page, ENTRANCES.toReversed());

    await page.getByLabel('E-Mail-Adresse').first().fill(owner.email);
    await page.getByLabel('Passwort', { exact: true }).fill(owner.password);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('button', { name: 'Überspringen' })).toBeVisible();
    // Without work, the weeks and the month give way to the same invitation as the chart.
    const distinct = PAGES.filter(({ path }) => !/view=(weeks|month)/.test(path));
    await walk(page, distinct.map(({ path }) => ({ path })).toReversed());

    await test.step('a new password of one’s own leads straight to the login', async () => {
      const { url } = await post<{ url: string }>(`users/${user.id}/password-reset`);
      await visit(page, url.slice(url.indexOf('/reset')));
      await page.locator('[autocomplete=new-password]').fill('another horse altogether');
      await expectAccessible(page);
      // Asking about the link again would be refused, and so be an error in the console.
      await page.keyboard.press('Enter');
      await expect(page.getByLabel('Passwort', { exact: true })).toBeFocused();
    });
  });
});

async function walk(page: Page, screens: Screen[]) {
  for (const { path, shows, panel } of screens) {
    await test.step(path, async () => {
      await visit(page, path);
      if (shows) await page.getByRole('main').getByText(shows).first().waitFor({ state: 'attached' });
      await check(page);
      if (!panel) return;

      const link = page.getByRole('main').getByRole('link', { name: panel.link }).first();
      await link.click();
      await expect(page).toHaveURL(new RegExp(`${panel.below}/[^/]+$`));
      await page
        .getByRole('dialog')
        .getByRole('button', { name: /^(History|Verlauf)$/ })
        .waitFor();
      await check(page);
    });
  }
}

async function check(page: Page) {
  await loaded(page);
  await expectAccessible(page);
  const flaws = await page.evaluate(() => [
    ...(document.body.innerText.match(/{{.*?}}|\b(undefined|NaN)\b|\[object \w+]/g) ?? []),
    ...[...document.querySelectorAll('main [role=alert], [role=dialog] [role=alert]')].map((it) => it.textContent),
  ]);
  expect.soft(flaws.filter(Boolean), `raw values and failures on ${page.url()}`).toEqual([]);
}

/** The client's modules cannot be imported outside its build, so their `path` fields are read as text. */
function pathsIn(file: string) {
  const source = readFileSync(new URL(`../../client/src/${file}`, import.meta.url), 'utf8');
  const values = [...source.matchAll(/\bpath: (?!string\b)([^,]+),/g)].map(([, value = '']) => value);
  return values.map((value) => value.replaceAll("'", ''));
}
