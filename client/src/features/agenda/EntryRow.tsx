import { Flag, Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { CriticalIcon, StatusIcon } from '@/features/workitems';
import { Badge } from '@/ui';
import { isCritical, type Entry } from './entries';
import { useEntryHref, useFormatDays } from './hooks';
import styles from './lists.module.css';

interface Props {
  entry: Entry;
  action?: ReactNode;
  onOpen?: () => void;
}

export function EntryRow({ entry, action, onOpen }: Props) {
  const { t } = useTranslation('agenda');
  const formatDays = useFormatDays();
  const hrefOf = useEntryHref();
  const state = entry.kind === 'work' ? entry.item.status : entry.kind;
  return (
    <li className={styles.row}>
      <Link to={hrefOf(entry)} className={styles.entry} onClick={onOpen}>
        <EntryIcon entry={entry} />
        <span className={styles.title}>{entry.title}</span>
        <span className={styles.dates}>
          {formatDays(entry)}
          {state !== 'not_started' && <span>· {t(`state.${state}`)}</span>}
          {isCritical(entry) && (
            <span role="img" aria-label={t('critical')} title={t('critical')}>
              <CriticalIcon />
            </span>
          )}
          {entry.kind === 'delivery' && entry.isLate && !entry.isDone && <Badge tone="warning">{t('late')}</Badge>}
        </span>
      </Link>
      {action}
    </li>
  );
}

export function EntryIcon({ entry }: { entry: Entry }) {
  if (entry.kind === 'work') return <StatusIcon status={entry.item.status} />;
  return entry.kind === 'delivery' ? <Truck aria-hidden /> : <Flag aria-hidden />;
}
