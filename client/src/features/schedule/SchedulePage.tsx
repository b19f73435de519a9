import type { Timeline } from '@cornerstone/contracts';
import { CalendarDays, ChartGantt, List, ListTodo, Plus } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { MonthNavigation, MonthView, NextWeeks, VendorsToCall, WhyThisDate } from '@/features/agenda';
import { CostSection } from '@/features/budget';
import { ChartToolbar, GanttChart } from '@/features/gantt';
import { GrantSection } from '@/features/grants';
import { ImportLink } from '@/features/importing';
import { PhotoSection } from '@/features/photos';
import { TemplateButton, TemplateDialog } from '@/features/templates';
import {
  ADD_HASH,
  usePanelRoute,
  useTimeline,
  WorkItemPanel,
  WorkItemSearch,
  WorkItemTable,
} from '@/features/workitems';
import { useIsPhone, useUrlState } from '@/lib';
import { Editing, EmptyState, LinkButton, Page, PageHeader, QueryView, SegmentedControl } from '@/ui';
import { FinishSentence, ProgressSentence } from './FinishSentence';
import styles from './schedule.module.css';
import { ScheduleMenu } from './ScheduleMenu';
import { ScheduleTabs } from './ScheduleTabs';

const VIEWS = ['chart', 'list', 'month', 'weeks'] as const;
const VIEW_ICONS = { chart: ChartGantt, list: List, month: CalendarDays, weeks: ListTodo };

function useView() {
  return useUrlState('view', useIsPhone() ? 'weeks' : 'chart', VIEWS);
}

export function SchedulePage() {
  const { t } = useTranslation('schedule');
  const query = useTimeline();
  const timeline = query.data;
  const hasWork = timeline !== undefined && timeline.workItems.length > 0;
  const isPhone = useIsPhone();
  const [view] = useView();
  const answer = timeline && <FinishSentence timeline={timeline} />;

  return (
    <Page title={t('title')} wide fill={view === 'chart' || view === 'list'}>
      <PageHeader
        title={t('title')}
        tabs={<ScheduleTabs />}
        answer={answer}
        detail={hasWork && !isPhone && <ProgressSentence timeline={timeline} />}
        actions={
          hasWork && (
            <>
              <Editing>
                <VendorsToCall timeline={timeline} answer={answer} />
              </Editing>
              {!isPhone && <AddLink label={t('add')} />}
              <ScheduleMenu isListed={view === 'list'} />
            </>
          )
        }
      />
      <QueryView query={query}>{(loaded) => <Views timeline={loaded} />}</QueryView>
      {timeline && <TemplateDialog hasWork={hasWork} />}
      <WorkItemPanel>
        {(item) => (
          <>
            <WhyThisDate id={item.id} />
            <CostSection owner={{ kind: 'work-items', id: item.id }} />
            <GrantSection item={{ type: 'work_item', id: item.id }} />
            <PhotoSection owner={{ entityType: 'work_item', entityId: item.id }} />
          </>
        )}
      </WorkItemPanel>
    </Page>
  );
}

function Views({ timeline }: { timeline: Timeline }) {
  const { t } = useTranslation('schedule');
  const [view, setView] = useView();
  const panel = usePanelRoute();
  const isPhone = useIsPhone();

  if (view !== 'list' && timeline.workItems.length === 0) {
    return (
      <EmptyState
        icon={ChartGantt}
        title={t('empty.title')}
        action={
          <>
            <AddLink label={t('empty.action')} />
            <TemplateButton />
            <ImportLink kind="work-items" />
          </>
        }
      >
        <Editing>{t('empty.text')}</Editing>
      </EmptyState>
    );
  }
  return (
    <>
      <div className={styles.toolbar}>
        <SegmentedControl
          label={t('view.label')}
          options={VIEWS.map((id) => ({ id, label: t(`view.${id}`), icon: VIEW_ICONS[id] }))}
          iconsOnly={isPhone}
          value={view}
          onChange={(next) => setView(next, { push: true })}
        />
        {view === 'chart' && <ChartToolbar />}
        {view === 'list' && <WorkItemSearch />}
        {view === 'month' && <MonthNavigation today={timeline.today} />}
        {view === 'weeks' && isPhone && <p className={styles.caption}>{t('view.weeks')}</p>}
      </div>
      {view === 'chart' && <GanttChart timeline={timeline} selectedId={panel.openId} onOpen={panel.open} />}
      {view === 'list' && <WorkItemTable />}
      {view === 'month' && <MonthView timeline={timeline} />}
      {view === 'weeks' && <NextWeeks timeline={timeline} />}
    </>
  );
}

/** Leads to the list's row for adding, without a search that would hide what is added. */
function AddLink({ label }: { label: string }) {
  const params = new URLSearchParams(useSearchParams()[0]);
  params.set('view', 'list');
  params.delete('q');
  return (
    <Editing>
      <LinkButton variant="primary" icon={Plus} href={`/schedule?${params.toString()}${ADD_HASH}`}>
        {label}
      </LinkButton>
    </Editing>
  );
}
