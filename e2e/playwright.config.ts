import { defineConfig } from '@playwright/test';
import { launchOptions } from './harness/browser';

// Servers and browsers run in a zone where it is about noon, so that no journey meets midnight. Workers inherit it.
const hoursAfterNoon = new Date().getUTCHours() - 12;
process.env.JOURNEY_ZONE ??= `Etc/GMT${hoursAfterNoon < 0 ? '' : '+'}${hoursAfterNoon}`;

const desk = { viewport: { width: 1440, height: 900 } };
const phone = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

export default defineConfig({
  testDir: 'journeys',
  forbidOnly: !!process.env.CI,
  // A worker is a browser and up to two servers, which mostly take turns.
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    launchOptions,
    locale: 'en-GB',
    timezoneId: process.env.JOURNEY_ZONE,
    actionTimeout: 15_000,
    reducedMotion: 'reduce',
    // A worker would download the whole program in every test. The journey without signal allows it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
  },
  projects: [
    { name: 'desk', use: desk },
    { name: 'phone', use: phone, grepInvert: /@once/ },
    { name: 'bench', testDir: 'bench' },
    { name: 'screenshots', use: desk, testDir: 'screenshots' },
  ],
});
