export { expectAccessible } from './accessibility';
export { choose, goTo, pick, visit } from './controls';
export { freePort } from './server';
export { test } from './test';
export { expect } from '@playwright/test';
