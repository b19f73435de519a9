import { lazy } from 'react';
import { withAllTexts } from '@/i18n';

export { ResumeLink } from './ResumeLink';
export { useProgress } from './useProgress';

// Needed once in an installation's life, so they stay out of what the overview loads.
export const Guide = lazy(async () => ({ default: (await withAllTexts(import('./guide/Guide'))).Guide }));
export const FirstSteps = lazy(async () => ({ default: (await withAllTexts(import('./FirstSteps'))).FirstSteps }));
