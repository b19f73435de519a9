import type { Locator, Page } from '@playwright/test';
import { expect, expectAccessible, test } from '../harness';

// Each test brings its own device, so neither is repeated at the other size.
test.use({ installation: 'empty', expectedErrors: /409/ });

const CHART = '/schedule?view=chart&zoom=weeks';
/** A day's width at that zoom, in pixels. */
const DAY = 13;

/** Monday to Friday, far enough ahead never to meet today. Clocks change on 8 March in America, 5 April in New Zealand. */
test.beforeEach(async ({ page }) => {
  async function send(method: string, path: string, data: object) {
    const response = await page.request.fetch(`/api/${path}`, { method, data, failOnStatusCode: true });
    return (await response.json()) as { id: string };
  }
  const owner = { email: 'owner@example.com', password: 'correct horse battery' };
  await send('POST', 'auth/setup', { ...owner, displayName: 'Owner' });
  await send('POST', 'auth/login', owner);
  await send('PATCH', 'settings', { calendar: { workingDays: [1, 2, 3, 4, 5], closures: [] } });
  const add = (title: string, startDate?: string) => send('POST', 'work-items', { title, startDate, durationDays: 5 });
  const [walls, roof] = [await add('Walls', '2099-03-04'), await add('Roof'), await add('Windows', '2099-04-01')];
  await send('POST', `work-items/${roof.id}/dependencies`, { predecessorId: walls.id });
  await page.goto(CHART);
  await expectDates(page, 'Roof', '11–17 Mar');
});

test('the plan is changed by mouse and by keyboard, and reads the same everywhere @once', async ({ page, browser }) => {
  async function pull(from: Point, by: Point) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + by.x, from.y + by.y, { steps: 4 });
  }
  async function pullHandle(title: string, name: string, by: Point) {
    await bar(page, title).hover();
    await pull(await middleOf(handle(page, name)), by);
  }
  const pullBar = async (title: string, days: number) => pull(await middleOf(bar(page, title)), across(days));

  await test.step('a drag shows what would follow, and Escape drops it', async () => {
    await pullBar('Walls', 21);
    await expect(page.getByText('1 item follows, move-in stays the same')).toBeVisible();
    await expect(page.locator('[data-ghost]')).toHaveCount(2);
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await expect(page.locator('[data-ghost]')).toHaveCount(0);
  });

  await test.step('move, and undo', async () => {
    await pullBar('Walls', 28);
    await page.mouse.up();
    await expectToast(page, '2 items moved, move-in is 7 days later.');
    await expectDates(page, 'Roof', '8–14 Apr');
    await expectAccessible(page);
    await undo(page);
    await expectDates(page, 'Walls', '4–10 Mar');
  });

  await test.step('linked work keeps a gap, and goes back only as far as its link allows', async () => {
    await pullBar('Roof', 7);
    await page.mouse.up();
    await expectDates(page, 'Roof', '18–24 Mar');
    await expectToast(page, '1 item moved');
    await pullBar('Roof', -14);
    await page.mouse.up();
    await expectToast(page, 'It waits for “Walls”');
    await expectDates(page, 'Roof', '11–17 Mar');
  });

  await test.step('shorten the walls, which the roof follows again', async () => {
    await pullHandle('Walls', 'end', across(-4));
    await page.mouse.up();
    await expectToast(page, '2 items moved');
    await expectDates(page, 'Roof', '9–13 Mar');
    await undo(page);
  });

  await test.step('link, and undo; a circle is refused', async () => {
    await pullHandle('Roof', 'link', await between(page, 'Roof', 'Windows'));
    await expect(page.getByText('1 item follows, move-in is 14 days earlier')).toBeVisible();
    await expect(page.locator('[data-ghost]')).toHaveCount(1);
    await page.mouse.up();
    await expectToast(page, '“Windows” now waits for “Roof”. 1 item moved, move-in is 14 days earlier.');
    await undo(page);
    await expectDates(page, 'Windows', '1–7 Apr');

    await pullHandle('Roof', 'link', await between(page, 'Roof', 'Walls'));
    await page.mouse.up();
    await expect(page.getByRole('alert')).toHaveText(/(Roof.*Walls|Walls.*Roof).* in a circle/);
  });

  await test.step('the same by keyboard', async () => {
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await bar(page, 'Walls').focus();
    await press('ArrowRight', 'ArrowRight', 'Shift+ArrowRight');
    await expect(page.locator('[aria-live]', { hasText: '6 working days. 1 item follows' })).toBeAttached();
    await press('Enter');
    await expectToast(page, '2 items moved');
    await expectDates(page, 'Walls', '6–13 Mar');
    await press('Control+z');
    await expectDates(page, 'Walls', '4–10 Mar');

    await press('l', 'ArrowDown', 'ArrowDown', 'Enter');
    await expectToast(page, '“Windows” now waits for “Walls”.');
    await press('Control+z');
    await expectDates(page, 'Windows', '1–7 Apr');
  });

  for (const timezoneId of ['America/Los_Angeles', 'Pacific/Auckland']) {
    await test.step(`in ${timezoneId} the dates are the same, and an unsteady click changes none`, async () => {
      const context = await browser.newContext({ timezoneId, storageState: await page.context().storageState() });
      const abroad = await context.newPage();
      const writes: string[] = [];
      abroad.on('request', (request) => request.method() !== 'GET' && writes.push(request.url()));
      for (const [title, dates] of Object.entries({ Walls: '4–10 Mar', Windows: '1–7 Apr' })) {
        await abroad.goto(CHART);
        await expectDates(abroad, title, dates);
        const { x, y } = await middleOf(bar(abroad, title));
        await abroad.mouse.move(x, y);
        await abroad.mouse.down();
        await abroad.mouse.move(x + 3, y + 1);
        await abroad.mouse.up();
        await expect(abroad).toHaveURL(/\/schedule\/items\//);
      }
      expect(writes).toEqual([]);
      await context.close();
    });
  }
});

test.describe(() => {
  test.use({ viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true });

  test('a finger scrolls the chart, and changes the plan once it has held a bar @once', async ({ page, context }) => {
    // Playwright itself can only tap.
    const device = await context.newCDPSession(page);
    const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: Point[]) =>
      device.send('Input.dispatchTouchEvent', { type, touchPoints });
    async function slide(target: Locator, by: Point, beforeMoving?: () => Promise<void>) {
      const { x, y } = await middleOf(target);
      await touch('touchStart', { x, y });
      await beforeMoving?.();
      for (const share of [0.5, 1]) await touch('touchMove', { x: x + by.x * share, y: y + by.y * share });
      await touch('touchEnd');
    }

    await test.step('hold a bar and move it', async () => {
      await slide(bar(page, 'Walls'), across(-2), () => expect(handle(page, 'end')).toBeVisible());
      await expectToast(page, '2 items moved');
      await expectDates(page, 'Walls', '2–6 Mar');
    });

    await test.step('its handles lengthen and link it', async () => {
      expect(await handle(page, 'end').boundingBox()).toMatchObject({ width: 44, height: 44 });
      await slide(handle(page, 'end'), across(3));
      await expectDates(page, 'Walls', '2–9 Mar');
      await expect(page.locator('[data-editing]')).toHaveCount(0);
      await undo(page);
      await expectDates(page, 'Walls', '2–6 Mar');

      await slide(handle(page, 'link'), await between(page, 'Walls', 'Windows'));
      await expectToast(page, '“Windows” now waits for “Walls”.');
      await undo(page);
      await expectDates(page, 'Windows', '1–7 Apr');
    });

    await test.step('a swipe only scrolls', async () => {
      const before = await middleOf(bar(page, 'Windows'));
      await slide(bar(page, 'Roof'), across(-7));
      await expect.poll(async () => (await middleOf(bar(page, 'Windows'))).x).toBeLessThan(before.x);
      await expectDates(page, 'Roof', '9–13 Mar');
    });
  });
});

interface Point {
  x: number;
  y: number;
}

const across = (days: number): Point => ({ x: days * DAY, y: 0 });
const bar = (page: Page, title: string) => page.getByRole('button', { name: new RegExp(`^${title},`) });
const handle = (page: Page, name: string) => page.locator(`[data-handle=${name}]`);

async function middleOf(target: Locator): Promise<Point> {
  const box = await target.boundingBox();
  if (!box) throw new Error('Not on the page');
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

async function between(page: Page, from: string, to: string): Promise<Point> {
  return { x: 0, y: (await middleOf(bar(page, to))).y - (await middleOf(bar(page, from))).y };
}

const expectDates = (page: Page, title: string, dates: string) =>
  expect(bar(page, title)).toHaveAccessibleName(new RegExp(`, ${dates.replace('–', '\\s?–\\s?')} 2099`));

const expectToast = (page: Page, text: string) =>
  expect(page.getByRole('status').filter({ hasText: text })).toBeVisible();

async function undo(page: Page) {
  const button = page.getByRole('button', { name: 'Undo' });
  await button.click();
  await expect(button).toBeHidden();
}
