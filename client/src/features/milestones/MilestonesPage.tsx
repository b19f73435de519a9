import { Diamond } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { ScheduleTabs } from '@/features/schedule';
import { matchesSearch, useFormat, useRecordRoute } from '@/lib';
import { DateField, Editing, EmptyState, Page, PageHeader } from '@/ui';
import { AddRow, List, ListToolbar, sortRows, useList, type Bulk } from '@/ui/table';
import { deleteMilestone, patchMilestone, useMilestoneChanges, useMilestones, type MilestoneRow } from './api';
import { CompactMilestone, MILESTONES_PATH, useColumns } from './columns';
import { MilestonePanel } from './MilestonePanel';
import { useStanding } from './standing';

export function MilestonesPage() {
  const { t } = useTranslation('milestones');
  const query = useMilestones();
  const { list, rows } = useMilestoneList(query.data);
  const bulk = useBulk();
  const { create } = useMilestoneChanges();
  const panel = useRecordRoute(MILESTONES_PATH);
  const [addedId, setAddedId] = useState<string>();
  const { answer, detail } = useAnswer(query.data ?? []);

  return (
    <Page title={t('title')} fill>
      <PageHeader title={t('title')} answer={answer} detail={detail} tabs={<ScheduleTabs />} />
      <ListToolbar list={list} />
      <List
        label={t('title')}
        list={list}
        query={query}
        rows={rows}
        compactRow={(milestone) => <CompactMilestone milestone={milestone} />}
        activeId={panel.openId ?? addedId}
        onOpen={({ id }) => panel.open(id)}
        bulk={bulk}
        empty={
          <EmptyState icon={Diamond} title={t('empty.title')}>
            <Editing>{t('empty.text')}</Editing>
          </EmptyState>
        }
      >
        <AddRow<string>
          wide
          draftKey="milestone"
          label={t('add.title')}
          placeholder={t('add.placeholder')}
          detailField={(control, hasName) => (
            <DateField
              {...control}
              name="targetDate"
              label={t('fields.target')}
              placeholder={t('fields.target')}
              hideLabel
              isRequired={hasName}
            />
          )}
          onAdd={async (title, targetDate) =>
            targetDate && setAddedId(String((await create({ title, targetDate })).id))
          }
        />
      </List>
      {panel.openId && <MilestonePanel key={panel.openId} id={panel.openId} onClose={panel.close} />}
    </Page>
  );
}

/** The milestones come earliest target first. */
function useAnswer(milestones: MilestoneRow[]): { answer?: string; detail?: string } {
  const { t } = useTranslation('milestones');
  const format = useFormat();
  const standing = useStanding();
  if (milestones.length === 0) return {};
  const next = milestones.find(({ isCompleted }) => !isCompleted);
  if (!next) return { answer: t('answer.allReached') };
  const late = milestones.filter((milestone) => standing(milestone).isLate).length;
  return {
    answer: t('answer.next', { title: next.title, date: format.date(next.projectedDate ?? next.targetDate, 'long') }),
    detail: late > 0 ? t('answer.late', { count: late }) : t('answer.noneLate'),
  };
}

function useMilestoneList(milestones: MilestoneRow[] | undefined) {
  const { t } = useTranslation('milestones');
  const { locale } = useFormat();
  const standing = useStanding();
  const states = (['open', 'late', 'reached'] as const).map((id) => ({ id, label: t(`state.${id}`) }));
  const list = useList({
    columns: useColumns(),
    defaultSort: { by: 'target', descending: false },
    filters: [{ id: 'status', label: t('fields.status'), options: states }],
  });

  function matches(milestone: MilestoneRow) {
    const { status } = list.chosen;
    if (status === 'late' && !standing(milestone).isLate) return false;
    if (status && milestone.isCompleted !== (status === 'reached')) return false;
    return matchesSearch(`${milestone.title} ${milestone.description ?? ''}`, list.search);
  }

  const rows =
    milestones &&
    sortRows(milestones.filter(matches), list.sort, locale, {
      title: ({ title }) => title,
      target: ({ targetDate }) => targetDate,
      expected: ({ completedOn, projectedDate }) => completedOn ?? projectedDate,
    });
  return { list, rows };
}

function useBulk(): Bulk<MilestoneRow> {
  const { t } = useTranslation('milestones');
  const { isAdmin } = useAuth();
  const { refresh } = useMilestoneChanges();
  return {
    nameOf: ({ title }) => title,
    refresh,
    edits: [
      {
        label: t('fields.status'),
        options: (['reached', 'open'] as const).map((id) => ({ id, label: t(`state.${id}`) })),
        apply: ({ id }, state) => patchMilestone(id, { isCompleted: state === 'reached' }),
        revert: ({ id, completedAt }) => patchMilestone(id, { completedAt }),
      },
    ],
    remove: isAdmin ? ({ id }) => deleteMilestone(id) : undefined,
  };
}
