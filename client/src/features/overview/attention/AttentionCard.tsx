import { lazy, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useBudgetOverview } from '@/features/budget';
import { useTimeline } from '@/features/schedule';
import { withAllTexts } from '@/i18n';
import { deviceStorage, serverReachable } from '@/lib';
import { Later } from '@/ui';
import { Card, Placeholder } from '../frame/Card';
import styles from './AttentionCard.module.css';

const Attention = lazy(async () => ({ default: (await withAllTexts(import('./Attention'))).Attention }));

const rememberHeight = (height: number) => deviceStorage.set('attentionHeight', String(height));

/** Stands above the answers but loads after them, so it holds the room free that it needed last time. */
export function AttentionCard() {
  const { t } = useTranslation('overview');
  const [schedule, budget] = [useTimeline(), useBudgetOverview()];
  const isReachable = serverReachable.useValue();
  const [height] = useState(() => Number(deviceStorage.get('attentionHeight')));

  // It names amounts, which are not kept on the device.
  if (!isReachable && !budget.data) return null;
  return (
    <div className={styles.room} style={height ? { '--placeholder-height': `${height}px` } : {}}>
      <Card title={t('cards.attention')}>
        {schedule.isFetched && budget.isFetched ? (
          <Later fallback={<Placeholder />}>
            <Attention onHeight={rememberHeight} />
          </Later>
        ) : (
          <Placeholder />
        )}
      </Card>
    </div>
  );
}
