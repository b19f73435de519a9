import type { Preview, SiteCalendar } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { describeError, useFormat } from '@/lib';
import { toDay } from '@/lib/days';
import { Button, Row } from '@/ui';
import { useCalendarPreview } from './api';
import styles from './calendar.module.css';

interface Props {
  calendar: SiteCalendar;
  onApply: () => Promise<void>;
  onDiscard: () => void;
}

/** What a changed calendar would do to the plan. It can be applied once that is known. */
export function CalendarEffect({ calendar, onApply, onDiscard }: Props) {
  const { t } = useTranslation(['settings', 'common']);
  const { data: preview, error, refetch } = useCalendarPreview(calendar);
  return (
    <div className={styles.effect}>
      <p role="status">{preview ? <Effect preview={preview} /> : error ? describeError(error) : t('effect.working')}</p>
      <Row>
        <Button onPress={onDiscard}>{t('effect.discard')}</Button>
        {error && !preview ? (
          <Button onPress={() => refetch()}>{t('common:actions.retry')}</Button>
        ) : (
          <Button variant="primary" isDisabled={!preview} onPress={onApply}>
            {t('effect.apply')}
          </Button>
        )}
      </Row>
    </div>
  );
}

function Effect({ preview: { moved, finish, previousFinish } }: { preview: Preview }) {
  const { t } = useTranslation('settings');
  const format = useFormat();
  if (moved.length === 0 || !finish || !previousFinish) return <strong>{t('effect.nothing')}</strong>;
  const days = toDay(finish) - toDay(previousFinish);
  const date = format.date(finish, 'long');
  return (
    <>
      <strong>{t('effect.moved', { count: moved.length })}</strong>{' '}
      {days === 0
        ? t('effect.same', { date })
        : t(days > 0 ? 'effect.later' : 'effect.earlier', { date, count: Math.abs(days) })}
    </>
  );
}
