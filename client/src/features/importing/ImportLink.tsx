import { FileUp } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { useIsPhone } from '@/lib';
import { LinkButton, MenuItem, useIsReadOnly } from '@/ui';
import type { Kind } from './kinds';

const importPath = (kind: Kind) => `/import?kind=${kind}`;

/** The way from a list to the import. In a page's header it is quiet, and leaves a phone's room to the list. */
export function ImportLink({ kind, inHeader }: { kind: Kind; inHeader?: boolean }) {
  const { t } = useTranslation('importing');
  const isPhone = useIsPhone();
  const isReadOnly = useIsReadOnly();
  if (isReadOnly || (inHeader && isPhone)) return null;
  return (
    <LinkButton href={importPath(kind)} icon={FileUp} variant={inHeader ? 'ghost' : 'secondary'}>
      {t(inHeader ? 'title' : 'fromFile')}
    </LinkButton>
  );
}

export function ImportMenuItem({ kind }: { kind: Kind }) {
  const { t } = useTranslation('importing');
  const navigate = useNavigate();
  return (
    <MenuItem icon={FileUp} onAction={() => navigate(importPath(kind))}>
      {t('fromFile')}
    </MenuItem>
  );
}
