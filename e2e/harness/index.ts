export { expectAccessible } from './accessibility';
export { choose, goTo, pick } from './controls';
export { test } from './test';
export { expect } from '@playwright/test';
