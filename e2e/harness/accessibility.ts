import { expect, type Page } from '@playwright/test';
import axeCore from 'axe-core';

declare const axe: typeof axeCore;

const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Holds what is on screen to WCAG 2.2 AA, as far as a program can tell. Wait for the content first. */
export async function expectAccessible(page: Page) {
  // Text that is still fading in has too little contrast. A spinner never ends, and is not waited for.
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every((it) => it.playState !== 'running' || it.effect?.getTiming().iterations === Infinity),
  );
  // Once for each load: Playwright's wrapper of axe sends it along with every check, which takes as long as the check.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axeCore.source);

  const faults = await page.evaluate(async (runOnly) => {
    // An open picker hides the page from screen readers. No key gets to what is hidden, since Tab closes the list first.
    const isPicking = document.querySelector('[role=combobox][aria-expanded=true]') !== null;
    const rules = isPicking ? { 'aria-hidden-focus': { enabled: false } } : undefined;
    const { violations } = await axe.run({ runOnly, rules, resultTypes: ['violations'] });
    const { scrollWidth, clientWidth } = document.documentElement;
    return [
      ...violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary ?? ''}`)),
      ...(scrollWidth > clientWidth ? [`The page scrolls sideways by ${scrollWidth - clientWidth} px`] : []),
    ];
  }, WCAG_AA);
  expect.soft(faults, `accessibility of ${page.url()}`).toEqual([]);
}
