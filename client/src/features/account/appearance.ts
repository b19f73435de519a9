import { useEffect, useLayoutEffect, useState } from 'react';
import { activateLanguage, isLanguage, languageFor, languageOf, type Language } from '@/i18n';
import { deviceStorage } from '@/lib';
import { toast } from '@/ui';
import { useAuth } from './auth';
import { usePreferences, useSetPreference } from './preferences';

type Theme = 'system' | 'light' | 'dark';
type LanguageChoice = 'system' | Language;

const asTheme = (value: unknown): Theme | undefined =>
  value === 'system' || value === 'light' || value === 'dark' ? value : undefined;
const asLanguageChoice = (value: unknown): LanguageChoice | undefined =>
  value === 'system' || isLanguage(value) ? value : undefined;

/** Adds the browser's region, which decides between 14/10 and 10/14, or 1.234 and 1’234. */
export const localeFor = (language: string): string =>
  navigator.languages.find((locale) => languageOf(locale) === language && /^\w+(-\w{2,4})*$/.test(locale)) ?? language;

/** The user's choices: their preference, else what this device remembers, else the system's. */
export function useAppearance() {
  const { user } = useAuth();
  const { data: preferences } = usePreferences();
  const setPreference = useSetPreference();
  const lastTheme = user && preferences ? undefined : asTheme(deviceStorage.get('lastTheme'));
  return {
    theme: asTheme(preferences?.theme) ?? asTheme(deviceStorage.get('theme')) ?? lastTheme ?? 'system',
    language: asLanguageChoice(preferences?.locale) ?? asLanguageChoice(deviceStorage.get('locale')) ?? 'system',
    setTheme: (value: Theme) => setPreference({ key: 'theme', value }),
    setLanguage: (value: LanguageChoice) => setPreference({ key: 'locale', value }),
  };
}

/** Keeps the page in the chosen theme and language. Answers false until they are those of the present user. */
export function useApplyAppearance(): boolean {
  const { user } = useAuth();
  const { data: preferences, isPending } = usePreferences();
  const { theme, language } = useAppearance();
  const [readyFor, setReadyFor] = useState<string | null>();
  const userId = user?.id ?? null;
  const isKnown = !user || !isPending;

  useMoveThemeToPreferences(preferences);

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    // For public/theme.js. Under its own key, or one user's theme would move into the next user's preferences.
    deviceStorage.set('lastTheme', theme);
  }, [theme]);

  useEffect(() => {
    if (!isKnown) return;
    if (preferences?.locale) deviceStorage.set('locale', language);
    void activateLanguage(languageFor(language))
      .catch(toast.error)
      .then(() => setReadyFor(userId));
  }, [isKnown, language, preferences?.locale, userId]);

  return readyFor === userId;
}

function useMoveThemeToPreferences(preferences: Record<string, string> | undefined) {
  const setPreference = useSetPreference();
  useEffect(() => {
    const theme = asTheme(deviceStorage.get('theme'));
    if (!preferences || !theme) return;
    deviceStorage.set('theme', null);
    if (!preferences.theme) setPreference({ key: 'theme', value: theme });
  }, [preferences, setPreference]);
}
