import type { Language } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { SegmentedControl } from '@/ui';

const LANGUAGES = [
  { id: 'en', label: 'English' },
  { id: 'de', label: 'Deutsch' },
] as const;

export function useScreenLanguage(): Language {
  return useTranslation().i18n.language.startsWith('de') ? 'de' : 'en';
}

/** Starts as the screen's language. A document's reader may speak the other. */
export const useDocumentLanguage = () => useState(useScreenLanguage());

export function LanguageChoice(props: { value: Language; onChange: (language: Language) => void }) {
  const { t } = useTranslation('exports');
  return <SegmentedControl {...props} showLabel label={t('language')} options={LANGUAGES} />;
}
