import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/**
 * Holds what is on screen to WCAG 2.2 AA, as far as a program can tell. Wait for the content first, and close any
 * picker: React Aria hides the page behind its list in a way that axe takes for a fault.
 */
export async function expectAccessible(page: Page) {
  // Text that is still fading in has too little contrast. A spinner never ends, and is not waited for.
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every((it) => it.playState !== 'running' || it.effect?.getTiming().iterations === Infinity),
  );
  // Legacy mode spares a second page for each check; it only lacks frames from other origins, and we have none.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .withTags(WCAG_AA)
    .analyze();
  const faults = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary ?? ''}`),
  );
  expect.soft(faults, `accessibility of ${page.url()}`).toEqual([]);

  const overflow = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  expect.soft(overflow, `sideways scrolling on ${page.url()}`).toBe(0);
}
