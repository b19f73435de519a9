import type { AttentionItem, AttentionList } from '@cornerstone/contracts';
import { CircleCheck } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from '@/ui';
import { CardView } from '../frame/Card';
import { ActionDialog, type OpenDialog } from './ActionDialog';
import { useAttention, useFirstRows } from './api';
import styles from './attention.module.css';
import { MatterRow } from './MatterRow';

interface Props {
  /** Told how tall the list is while it is folded. */
  onHeight: (height: number) => void;
}

export function Attention({ onHeight }: Props) {
  return <CardView query={useAttention()}>{(list) => <Matters list={list} onHeight={onHeight} />}</CardView>;
}

function Matters({ list: { items, total, snoozed }, onHeight }: Props & { list: AttentionList }) {
  const { t } = useTranslation('attention');
  const firstRows = useFirstRows();
  const [showsAll, setShowsAll] = useState(false);
  const [showsSnoozed, setShowsSnoozed] = useState(false);
  // Kept here, because a dialog outlives the row that it settles.
  const [dialog, setDialog] = useState<OpenDialog>();
  const frame = useRef<HTMLDivElement>(null);
  const focusedRow = useRef<number>(null);

  useEffect(() => {
    if (frame.current && !showsAll && !showsSnoozed) onHeight(frame.current.offsetHeight);
  }, [items, showsAll, showsSnoozed, onHeight]);

  // A settled row takes the focus with it. Hand that to the row which moves up.
  useEffect(() => {
    if (dialog || focusedRow.current === null || document.activeElement !== document.body) return;
    const links = [...(frame.current?.querySelectorAll<HTMLElement>('li > a') ?? [])];
    (links[focusedRow.current] ?? links.at(-1) ?? frame.current)?.focus({ preventScroll: true });
    focusedRow.current = null;
  }, [items, snoozed, dialog]);

  const rowsOf = (matters: AttentionItem[]) =>
    matters.map((item, row) => (
      <MatterRow key={item.key} item={item} onDialog={setDialog} onFocus={() => (focusedRow.current = row)} />
    ));

  return (
    <div ref={frame} tabIndex={-1} className={styles.frame}>
      {items.length > 0 ? (
        <ul className={styles.rows}>{rowsOf(showsAll ? items : items.slice(0, firstRows))}</ul>
      ) : (
        <p className={styles.calm}>
          <CircleCheck />
          {t('none')}
        </p>
      )}
      {showsAll && total > items.length && (
        <p className={styles.calm}>{t('beyond', { count: total - items.length })}</p>
      )}
      <div className={styles.foot}>
        {items.length > firstRows && (
          <Button variant="ghost" size="sm" aria-expanded={showsAll} onPress={() => setShowsAll(!showsAll)}>
            {showsAll ? t('fewer') : t('more', { count: items.length - firstRows })}
          </Button>
        )}
        {snoozed.length > 0 && (
          <Button variant="ghost" size="sm" aria-expanded={showsSnoozed} onPress={() => setShowsSnoozed(!showsSnoozed)}>
            {t('snooze.count', { count: snoozed.length })}
          </Button>
        )}
      </div>
      {showsSnoozed && snoozed.length > 0 && (
        <ul aria-label={t('snooze.list')} className={styles.rows}>
          {rowsOf(snoozed)}
        </ul>
      )}
      {dialog && <ActionDialog dialog={dialog} onClose={() => setDialog(undefined)} />}
    </div>
  );
}
