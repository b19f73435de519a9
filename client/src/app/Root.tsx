import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Outlet, ScrollRestoration } from 'react-router';
import { authQuery, localeFor, useApplyAppearance } from '@/features/account';
import { ErrorState, Toasts, UiProvider } from '@/ui';
import { configQuery } from './config';
import { ConnectionBanner } from './ConnectionBanner';
import { createScrollKeys } from './scrollKeys';

const scrollKeyOf = createScrollKeys();

/** Shows nothing until the user, their language and the currency are known, so that nothing has to change on screen. */
export function Root() {
  const { i18n } = useTranslation();
  const auth = useQuery(authQuery);
  const config = useQuery(configQuery);
  const looksRight = useApplyAppearance();
  const error = auth.error ?? config.error;
  const retry = () => Promise.all([auth, config].filter(({ data }) => !data).map(({ refetch }) => refetch()));

  return (
    <>
      <ConnectionBanner onRecover={retry} />
      {auth.data && config.data ? (
        looksRight && (
          <UiProvider locale={localeFor(i18n.language)} currency={config.data.currency}>
            <Outlet />
            <ScrollRestoration getKey={scrollKeyOf} />
          </UiProvider>
        )
      ) : (
        <main>{error && <ErrorState error={error} onRetry={retry} />}</main>
      )}
      <Toasts />
    </>
  );
}
