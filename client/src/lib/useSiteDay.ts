import { useEffect } from 'react';
import { checkSiteDay, siteDay } from './dates';

/** One timer set for midnight would come late on a device that has slept. */
const CHECK_MS = 10_000;

/** Renders anew when a day begins on the building site, or its time zone becomes known. */
export function useSiteDay(): string {
  useEffect(() => {
    const timer = setInterval(checkSiteDay, CHECK_MS);
    return () => clearInterval(timer);
  }, []);
  return siteDay.useValue();
}
