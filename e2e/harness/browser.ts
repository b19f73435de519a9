import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

export const launchOptions: LaunchOptions = {
  // Left undefined, Playwright takes the one that ../install-browser had it download.
  executablePath: process.env.CHROMIUM || onPath('chromium') || onPath('chromium-browser'),
  args: ['--disable-gpu', '--disable-quic'],
};

function onPath(program: string) {
  return process.env.PATH?.split(delimiter)
    .map((folder) => join(folder, program))
    .find((file) => existsSync(file));
}
