import { deviceStorage } from '@/lib/storage';

/**
 * Only the active language is downloaded, and at first only what signing in and the overview's two answers say. So
 * the texts of a new feature do not slow the first page.
 */
export const bundles = {
  en: { first: () => import('./en/first'), all: () => import('./en') },
  de: { first: () => import('./de/first'), all: () => import('./de') },
};

export type Language = keyof typeof bundles;

export const isLanguage = (value: unknown): value is Language =>
  typeof value === 'string' && Object.hasOwn(bundles, value);

export const languageOf = (locale: string) => locale.split('-')[0]?.toLowerCase();

/** The language that was chosen, or else the browser's. */
export const languageFor = (choice: string | null): Language =>
  isLanguage(choice) ? choice : (navigator.languages.map(languageOf).find(isLanguage) ?? 'en');

/** The language until the user's preferences are known. */
export const deviceLanguage = () => languageFor(deviceStorage.get('locale'));
