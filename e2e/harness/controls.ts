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
  const before = await page.evaluate((address) => {
    const text = document.querySelector('main')?.textContent;
    history.pushState({ key: String(performance.now()), idx: history.length }, '', address);
    dispatchEvent(new PopStateEvent('popstate'));
    return text;
  }, path);
  await page.waitForFunction((text) => document.querySelector('main')?.textContent !== text, before);
}

/** Waits until no part of the screen is still to come. */
export async function loaded(page: Page) {
  await page.waitForFunction(
    () => document.querySelector('h1') && !document.querySelector('[data-loading], main[aria-busy=true]'),
  );
}
