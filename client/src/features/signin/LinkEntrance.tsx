import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation } from 'react-router';
import { hasErrorCode } from '@/lib';
import { LinkButton, QueryView } from '@/ui';
import { Entrance } from './Entrance';

interface Props<Link> {
  kind: 'join' | 'reset';
  check: (token: string) => Promise<Link>;
  children: (link: Link, token: string) => ReactNode;
}

/** The page behind a link that works once. Its token follows the `#`, which no server or proxy gets to log. */
export function LinkEntrance<Link>({ kind, check, children }: Props<Link>) {
  const { t } = useTranslation('joining');
  const token = useLocation().hash.slice(1);
  const link = useQuery({
    // Under `auth`, so that it outlives the change of user that it brings about.
    queryKey: ['auth', kind, token],
    queryFn: () => check(token),
    enabled: token !== '',
    staleTime: 'static',
    // That change also mounts this page anew for a moment, and asking again would call the link used up.
    gcTime: 10_000,
  });

  if (!token || hasErrorCode(link.error, 'LINK_INVALID') || hasErrorCode(link.error, 'VALIDATION_ERROR')) {
    return (
      <Entrance title={t('invalid')} intro={t(`${kind}.invalid`)}>
        <LinkButton href="/login">{t('toLogin')}</LinkButton>
      </Entrance>
    );
  }
  return (
    <Entrance title={t(`${kind}.title`)} intro={t(`${kind}.intro`)}>
      <QueryView query={link}>{(found) => children(found, token)}</QueryView>
    </Entrance>
  );
}
