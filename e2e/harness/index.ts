export { expectAccessible } from './accessibility';
export { choose, goTo, loaded, pick, visit } from './controls';
export { freePort } from './server';
export { test } from './test';
export { expect } from '@playwright/test';
