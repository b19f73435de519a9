import { lazy } from 'react';
import { withAllTexts } from '@/i18n';

export { useMovingInReport } from './api';

// Few installations need these, so they stay out of what the overview loads.
export const MovingInNotice = lazy(async () => ({
  default: (await withAllTexts(import('./MovingInNotice'))).MovingInNotice,
}));
export const MovingInSection = lazy(async () => ({ default: (await import('./MovingInSection')).MovingInSection }));
