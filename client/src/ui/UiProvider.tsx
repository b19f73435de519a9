import { useMemo, type ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { createFormat, FormatContext } from '@/lib';

/** Gives our formatters and React Aria's the same locale. */
export function UiProvider({ locale, currency, children }: { locale: string; currency: string; children: ReactNode }) {
  const format = useMemo(() => createFormat(locale, currency), [locale, currency]);
  return (
    <I18nProvider locale={locale}>
      <FormatContext value={format}>{children}</FormatContext>
    </I18nProvider>
  );
}
