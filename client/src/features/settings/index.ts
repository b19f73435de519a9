import { lazy } from 'react';
import { withAllTexts } from '@/i18n';

export { useListedSections as useSettingsSections } from './sections';

/** Needed once in an installation's life, so it stays out of what the overview loads. */
export const FirstRun = lazy(async () => ({ default: (await withAllTexts(import('./firstrun/FirstRun'))).FirstRun }));
