export { expect } from '@playwright/test';
export { expectAccessible } from './accessibility';
export { test } from './test';
