import { createInstance } from 'i18next';
import { initReactI18next, useTranslation } from 'react-i18next';
import { bundles, isLanguage, type Language } from './languages';

export { deviceLanguage, isLanguage, languageFor, languageOf, type Language } from './languages';

/** For requests whose answers are worded by the server. */
export function useLanguage(): Language | undefined {
  const { language } = useTranslation().i18n;
  return isLanguage(language) ? language : undefined;
}

export const i18n = createInstance();

void i18n.use(initReactI18next).init({
  resources: {},
  defaultNS: 'common',
  fallbackLng: false,
  initAsync: false,
  // A key shown in place of its text is an error in the console, and so fails any browser journey.
  saveMissing: true,
  missingKeyHandler(_languages, namespace, key, shown) {
    if (shown === key) console.error(`There is no text for ${namespace}:${key}`);
  },
  // React escapes what it renders.
  interpolation: { escapeValue: false },
  react: { useSuspense: false },
});

let wanted: Language | undefined;
let extent: 'first' | 'all' = 'first';

/** Downloads a language if need be and switches to it. Of overlapping calls, the last one wins. */
export async function activateLanguage(language: Language): Promise<void> {
  wanted = language;
  await download(language);
  if (wanted !== language) return;
  document.documentElement.lang = language;
  if (i18n.language !== language) await i18n.changeLanguage(language);
}

/** Holds back code that is being imported until all texts are there, in this language and in any chosen later. */
export async function withAllTexts<Module>(code: Promise<Module>): Promise<Module> {
  extent = 'all';
  const [module] = await Promise.all([code, wanted && download(wanted)]);
  return module;
}

async function download(language: Language): Promise<void> {
  const { default: files } = await bundles[language][extent]();
  for (const [path, texts] of Object.entries(files)) {
    i18n.addResourceBundle(language, path.slice('./'.length, -'.json'.length), texts);
  }
}
