import { TOTP } from 'otpauth';
import { expect, expectAccessible, test } from '../harness';

test.use({ installation: 'own demo' });

const EMAIL = 'greta@example.com';
const PASSWORD = 'a view of the garden';

test('a viewer is invited, protects the account and is shut out again, all on record @once', async ({
  page: admin,
  browser,
}) => {
  const elsewhere = await browser.newContext({ storageState: { cookies: [], origins: [] } });
  const guest = await elsewhere.newPage();

  await test.step('invite, and accept in another browser', async () => {
    await admin.goto('/settings/people');
    await admin.getByRole('button', { name: 'Invite' }).click();
    await admin.getByRole('textbox', { name: 'Email address' }).fill(EMAIL);
    await admin.getByRole('button', { name: /Role/ }).click();
    await admin.getByRole('option', { name: 'Viewer' }).click();
    await admin.getByRole('button', { name: 'Create the link' }).click();
    const link = await admin.getByRole('group', { name: 'Link' }).getByRole('code').innerText();
    await expectAccessible(admin);
    await admin.getByRole('button', { name: 'Done' }).click();

    await guest.goto(link);
    await guest.getByRole('textbox', { name: 'Your name' }).fill('Greta');
    await guest.locator('[autocomplete=new-password]').fill(PASSWORD);
    await guest.getByRole('button', { name: 'Create account' }).click();
    await expect(guest.getByRole('navigation', { name: 'Main navigation' })).toBeVisible();
    await expect(admin.getByText(`Viewer · ${EMAIL}`)).toBeVisible();
  });

  const app = await test.step('turn on the second factor', async () => {
    await guest.goto('/settings/security');
    await guest.getByRole('button', { name: 'Turn on' }).click();
    await guest.getByLabel('Your password').fill(PASSWORD);
    await guest.keyboard.press('Enter');
    const paired = new TOTP({ secret: await guest.getByRole('group', { name: 'Key' }).getByRole('code').innerText() });
    await expectAccessible(guest);
    await guest.getByRole('textbox', { name: 'Six-digit code' }).fill(paired.generate());
    await guest.keyboard.press('Enter');
    await guest.getByRole('button', { name: 'I have kept them' }).click();
    await expect(guest.getByText('10 recovery codes left')).toBeVisible();
    return paired;
  });

  await test.step('sign out everywhere, and in with a code', async () => {
    await guest.getByRole('button', { name: 'Sign out everywhere' }).click();
    await guest.getByRole('alertdialog').getByRole('button', { name: 'Sign out everywhere' }).click();
    await guest.getByRole('textbox', { name: 'Email address' }).fill(EMAIL);
    await guest.getByLabel('Password', { exact: true }).fill(PASSWORD);
    await guest.keyboard.press('Enter');
    // The present code was used up by pairing; the server already takes the next.
    await guest.getByRole('textbox', { name: 'Code' }).fill(app.generate({ timestamp: Date.now() + 30_000 }));
    await guest.keyboard.press('Enter');
    await expect(guest.getByRole('navigation', { name: 'Main navigation' })).toBeVisible();
  });

  await test.step('be deactivated with the tab open', async () => {
    await admin.getByRole('button', { name: 'Actions for Greta' }).click();
    await admin.getByRole('menuitem', { name: 'Deactivate' }).click();
    await admin.getByRole('alertdialog').getByRole('button', { name: 'Deactivate' }).click();
    const dialog = guest.getByRole('dialog', { name: 'Please sign in again' });
    await dialog.getByLabel('Password', { exact: true }).fill(PASSWORD);
    await guest.keyboard.press('Enter');
    await expect(dialog.getByRole('alert')).toHaveText(/This account has been deactivated/);
  });

  await test.step('read it in the audit log', async () => {
    await admin.getByRole('link', { name: 'Audit log' }).click();
    await expect(admin.getByRole('main').getByRole('listitem')).toContainText([
      'deactivated Greta',
      'Greta signed in',
      'Greta signed out everywhere',
      'Greta turned on the second factor',
      'Greta accepted an invitation',
      `invited ${EMAIL}`,
    ]);
  });

  await elsewhere.close();
});
