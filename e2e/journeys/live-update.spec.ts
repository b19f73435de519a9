import { expect, expectAccessible, test } from '../harness';

test.use({ installation: 'own demo' });

test('a delay entered on one page reaches another, where a half-typed text survives @once', async ({
  page,
  context,
}) => {
  const finishOf = (shown: typeof page) => shown.getByRole('main').locator('time').first();

  await page.goto('/schedule?view=weeks');
  await page.getByRole('link', { name: /^Electrical first fix/ }).click();
  const description = page.getByRole('dialog').getByPlaceholder('Scope, agreements');
  await description.fill('Two more sockets in the');
  const finish = await finishOf(page).innerText();

  const other = await context.newPage();
  await test.step('enter the delay', async () => {
    await other.goto('/schedule?view=weeks');
    await other.getByRole('button', { name: 'Update Electrical first fix' }).click();
    await expectAccessible(other);
    await other.getByRole('group', { name: 'Ends later by' }).getByRole('button', { name: '2 weeks' }).click();
    await expect(finishOf(other)).not.toHaveText(finish);
  });

  await test.step('see it arrive, and type on', async () => {
    await expect(finishOf(page)).toHaveText(await finishOf(other).innerText());
    await expect(description).toBeFocused();
    await page.keyboard.type(' hall');
    await expect(description).toHaveValue('Two more sockets in the hall');
  });

  await test.step('find whom to call, also after a reload', async () => {
    await other.reload();
    await other.getByRole('button', { name: /firms to call$/ }).click();
    const calls = other.getByRole('dialog', { name: 'Whom to call' });
    await expect(calls.getByRole('link').first()).toHaveAttribute('href', /^tel:/);
    await expectAccessible(other);
    await calls.getByRole('button', { name: 'All have been told' }).click();
    await expect(other.getByRole('button', { name: /to call$/ })).toBeHidden();
  });
});
