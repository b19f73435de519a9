import type { Timeline } from '@cornerstone/contracts';
import { ChartGantt, List, Plus } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { CostSection } from '@/features/budget';
import { ChartToolbar, GanttChart } from '@/features/gantt';
import {
  ADD_HASH,
  usePanelRoute,
  useTimeline,
  WorkItemPanel,
  WorkItemSearch,
  WorkItemTable,
} from '@/features/workitems';
import { useIsPhone, useUrlState } from '@/lib';
import { EmptyState, LinkButton, Page, PageHeader, QueryView, SegmentedControl } from '@/ui';
import { FinishSentence, ProgressSentence } from './FinishSentence';
import styles from './schedule.module.css';
import { ScheduleTabs } from './ScheduleTabs';

const VIEWS = ['chart', 'list'] as const;
const VIEW_ICONS = { chart: ChartGantt, list: List };

export function SchedulePage() {
  const { t } = useTranslation('schedule');
  const query = useTimeline();
  const timeline = query.data;
  const hasWork = timeline !== undefined && timeline.workItems.length > 0;
  const isPhone = useIsPhone();

  return (
    <Page title={t('title')} fill>
      <PageHeader
        title={t('title')}
        tabs={<ScheduleTabs />}
        answer={timeline && <FinishSentence timeline={timeline} />}
        detail={hasWork && !isPhone && <ProgressSentence timeline={timeline} />}
        actions={hasWork && !isPhone && <AddLink label={t('add')} />}
      />
      <QueryView query={query}>{(loaded) => <Views timeline={loaded} />}</QueryView>
      <WorkItemPanel>{(item) => <CostSection owner={{ kind: 'work-items', id: item.id }} />}</WorkItemPanel>
    </Page>
  );
}

function Views({ timeline }: { timeline: Timeline }) {
  const { t } = useTranslation('schedule');
  const [view, setView] = useUrlState('view', 'chart', VIEWS);
  const panel = usePanelRoute();
  const isPhone = useIsPhone();

  if (view === 'chart' && timeline.workItems.length === 0) {
    return (
      <EmptyState icon={ChartGantt} title={t('empty.title')} action={<AddLink label={t('empty.action')} />}>
        {t('empty.text')}
      </EmptyState>
    );
  }
  return (
    <>
      <div className={styles.toolbar}>
        <SegmentedControl
          label={t('view.label')}
          options={VIEWS.map((id) => ({ id, label: t(`view.${id}`), icon: isPhone ? undefined : VIEW_ICONS[id] }))}
          value={view}
          onChange={(next) => setView(next, { push: true })}
        />
        {view === 'chart' ? <ChartToolbar /> : <WorkItemSearch />}
      </div>
      {view === 'chart' ? (
        <GanttChart timeline={timeline} selectedId={panel.openId} onOpen={panel.open} />
      ) : (
        <WorkItemTable />
      )}
    </>
  );
}

/** Leads to the list's row for adding, without a search that would hide what is added. */
function AddLink({ label }: { label: string }) {
  const params = new URLSearchParams(useSearchParams()[0]);
  params.set('view', 'list');
  params.delete('q');
  return (
    <LinkButton variant="primary" icon={Plus} href={`/schedule?${params.toString()}${ADD_HASH}`}>
      {label}
    </LinkButton>
  );
}
