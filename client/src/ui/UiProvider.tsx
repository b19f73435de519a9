import { useMemo, type ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { createFormat, FormatContext, useSiteDay } from '@/lib';

/** Gives our formatters and React Aria's the same locale. */
export function UiProvider({ locale, currency, children }: { locale: string; currency: string; children: ReactNode }) {
  const day = useSiteDay();
  // A new day makes new formatters, so that whatever writes a date renders again, also where no data has changed.
  const format = useMemo(() => ({ ...createFormat(locale, currency), day }), [locale, currency, day]);
  return (
    <I18nProvider locale={locale}>
      <FormatContext value={format}>{children}</FormatContext>
    </I18nProvider>
  );
}
