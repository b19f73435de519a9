import { expect, type Locator, type Page } from '@playwright/test';

export async function goTo(page: Page, section: string) {
  await page.getByRole('navigation', { name: 'Main navigation' }).getByRole('link', { name: section }).click();
}

/** Clicks a radio button or a checkbox by its label, which covers the input itself. */
export async function choose(input: Locator) {
  await input.locator('xpath=ancestor::label').click();
}

/** Searches in a picker and chooses the entry that begins with the text. */
export async function pick(picker: Locator, text: string) {
  await picker.fill(text);
  const list = picker.page().getByRole('listbox');
  // On a touch screen the list stays transparent until a keyboard has had time to open.
  await expect(list.locator('..')).toHaveCSS('opacity', '1');
  await list.getByRole('option', { name: new RegExp(`^${text}`) }).click();
}

/** Opens an address as Back would: within the running program, once there is one. */
export async function visit(page: Page, path: string) {
  if (page.url() === 'about:blank') {
    await page.goto(path);
    return;
  }
  const before = await page.getByRole('main').innerText();
  await page.evaluate((address) => {
    history.pushState(history.state, '', address);
    dispatchEvent(new PopStateEvent('popstate'));
  }, path);
  await expect.poll(() => page.getByRole('main').innerText()).not.toBe(before);
}
