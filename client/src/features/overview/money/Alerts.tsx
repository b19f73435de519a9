import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useBudgetOverview, useCostTree } from '@/features/budget';
import { useFormat } from '@/lib';
import { Button, LinkRow, LinkRows } from '@/ui';
import { CardView, Note } from '../frame/Card';
import { findAlerts, type Alert } from './findAlerts';
import styles from './money.module.css';

const FIRST_ROWS = 4;

export function Alerts() {
  return <CardView query={useAlerts()}>{(alerts) => <AlertList alerts={alerts} />}</CardView>;
}

/** Waits for both reports: with one missing, "nothing to worry about" might be untrue. */
function useAlerts() {
  const [tree, overview] = [useCostTree('area'), useBudgetOverview()];
  const failed = [tree, overview].filter(({ isError }) => isError);
  const grants = overview.data?.subsidySummary.oversubscribedSubsidies;
  return {
    data: tree.data && grants && findAlerts(tree.data.tree, grants),
    error: failed[0]?.error,
    refetch: () => Promise.all(failed.map(({ refetch }) => refetch())),
  };
}

function AlertList({ alerts }: { alerts: Alert[] }) {
  const { t } = useTranslation('overview');
  const [showsAll, setShowsAll] = useState(false);
  if (alerts.length === 0) return <Note>{t('alerts.none')}</Note>;
  return (
    <>
      <LinkRows>
        {(showsAll ? alerts : alerts.slice(0, FIRST_ROWS)).map((alert) => (
          <AlertRow key={alert.id} alert={alert} />
        ))}
      </LinkRows>
      {alerts.length > FIRST_ROWS && (
        <Button variant="ghost" size="sm" className={styles.more} onPress={() => setShowsAll(!showsAll)}>
          {showsAll ? t('alerts.fewer') : t('alerts.more', { count: alerts.length - FIRST_ROWS })}
        </Button>
      )}
    </>
  );
}

function AlertRow({ alert }: { alert: Alert }) {
  const { t } = useTranslation('overview');
  const { money } = useFormat();
  const row = { href: alert.href, figure: money(alert.amount) };
  switch (alert.kind) {
    case 'unassigned':
      return <LinkRow {...row} title={t('alerts.unassigned', { count: alert.count })} detail={t('alerts.assign')} />;
    case 'overEstimate':
      return (
        <LinkRow {...row} title={alert.name} detail={t('alerts.overEstimate', { amount: money(alert.estimate) })} />
      );
    default:
      return <LinkRow {...row} title={alert.name} detail={t(`alerts.${alert.kind}`)} />;
  }
}
