import { lazy } from 'react';

/** Needed once in an installation's life, so it stays out of what the overview loads. */
export const FirstRun = lazy(async () => ({ default: (await import('./firstrun/FirstRun')).FirstRun }));
