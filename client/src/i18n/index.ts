import { createInstance } from 'i18next';
import { initReactI18next } from 'react-i18next';

/** One chunk a language, so that only the active one is downloaded. */
const bundles = {
  en: () => import('./en'),
  de: () => import('./de'),
};

export type Language = keyof typeof bundles;

export const isLanguage = (value: unknown): value is Language =>
  typeof value === 'string' && Object.hasOwn(bundles, value);

export const i18n = createInstance();

void i18n.use(initReactI18next).init({
  resources: {},
  defaultNS: 'common',
  fallbackLng: false,
  initAsync: false,
  // React escapes what it renders.
  interpolation: { escapeValue: false },
  react: { useSuspense: false },
});

let wanted: Language | undefined;

/** Downloads a language if need be and switches to it. Of overlapping calls, the last one wins. */
export async function activateLanguage(language: Language): Promise<void> {
  wanted = language;
  const { default: files } = await bundles[language]();
  for (const [path, texts] of Object.entries(files)) {
    i18n.addResourceBundle(language, path.slice('./'.length, -'.json'.length), texts);
  }
  if (wanted !== language) return;
  document.documentElement.lang = language;
  if (i18n.language !== language) await i18n.changeLanguage(language);
}
