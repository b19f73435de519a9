import { test as base, expect, expectAccessible, freePort, goTo } from '../harness';

const OWNER = { email: 'owner@example.com', password: 'bricks and mortar and patience' };

const test = base.extend({
  // The server starts itself again, and must come back on the same port.
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern
  variables: async ({}, use) =>
    use({ PORT: await freePort(), BACKUP_DIR: 'backups', ADMIN_EMAIL: OWNER.email, ADMIN_PASSWORD: OWNER.password }),
});

test.use({ installation: 'empty', expectedErrors: /Failed to load resource/ });

test('an owner backs up, changes data, restores and signs in again', { tag: '@once' }, async ({ page }) => {
  test.slow();
  const addWork = async (title: string) =>
    expect(await page.request.post('/api/work-items', { data: { title } })).toBeOK();
  await page.request.post('/api/auth/login', { data: OWNER });
  await addWork('Foundation');

  await page.goto('/');
  await expect(page.getByText('There is no backup yet.')).toBeVisible();
  await page.getByRole('link', { name: 'Open backups' }).click();
  await page.getByRole('button', { name: 'Back up now' }).click();
  await expect(page.getByText(/^The last good backup is from/)).toBeVisible();
  await expectAccessible(page);

  await test.step('the archive leaves the server and comes back', async () => {
    const downloading = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download' }).click();
    const archive = await (await downloading).path();
    await page.getByRole('button', { name: /^More about the backup/ }).click();
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
    await expect(page.getByText('There is no backup yet.')).toBeVisible();

    const picker = page.locator('input[type=file]');
    await picker.setInputFiles({ name: 'plan.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.7') });
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('not a backup of Cornerstone');
    await page.getByRole('dialog').getByRole('button', { name: 'Close' }).last().click();
    await picker.setInputFiles(archive);
    await expect(page.getByText(/is checked and in the list/)).toBeVisible();
  });

  await addWork('A mistake');
  await page.getByRole('button', { name: /^More about the backup/ }).click();
  await page.getByRole('menuitem', { name: 'Restore…' }).click();
  await page.getByRole('button', { name: 'Replace and restore' }).click();
  await expect(page.getByText('The server is starting again…')).toBeVisible();
  await expect(page).toHaveURL('/login', { timeout: 90_000 });
  await expect(page.getByText(/^The backup is restored/)).toBeVisible();

  await page.getByRole('textbox', { name: 'Email' }).fill(OWNER.email);
  await page.getByLabel('Password', { exact: true }).fill(OWNER.password);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  await expect(page.getByRole('link', { name: /^Last backup:/ })).toBeVisible();
  await goTo(page, 'Schedule');
  await expect(page.getByRole('main').getByText('Foundation').first()).toBeVisible();
  expect(await (await page.request.get('/api/work-items')).json()).toMatchObject({ items: [{ title: 'Foundation' }] });
});
