import type { NewDiaryEntry } from '@cornerstone/contracts';
import { NotebookPen, Plus } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation, useNavigate, useParams } from 'react-router';
import { ExportButton } from '@/features/exports';
import { useOutbox, WaitingItems, type OutboxItem } from '@/features/outbox';
import { FeedState, FilterBar, MoreWhenSeen, SiteTabs, useSiteFilter, type SiteFilter } from '@/features/site';
import { today, useFormat, useUrlState } from '@/lib';
import { toDay } from '@/lib/days';
import { Button, Editing, EmptyState, Page, PageHeader } from '@/ui';
import { useFeed, useLatestEntries, type DiaryQuery } from './api';
import { EntryPanel } from './EntryPanel';
import { Feed } from './feed/Feed';
import { NewEntryDialog } from './form/NewEntryDialog';
import { MANUAL_KINDS } from './kinds';

const RECENT_DAYS = 30;
const KIND_CHOICES = [...MANUAL_KINDS, 'manual', 'automatic'] as const;

export function DiaryPage() {
  const { t } = useTranslation('diary');
  const { id: openId } = useParams();
  const { search } = useLocation();
  const navigate = useNavigate();
  const [dialog, setDialog] = useUrlState('dialog');
  const [refused, setRefused] = useState<OutboxItem<NewDiaryEntry>>();
  const filter = useSiteFilter('kind');
  const query = queryOf(filter);
  const feed = useFeed(query);
  const answer = useAnswer();
  const waiting = useOutbox<NewDiaryEntry>('diary_entry');
  // An entry whose photos are still on their way is shown once, among those that wait.
  const entries = feed.data?.filter(({ id }) => !waiting.some(({ recordId }) => recordId === id));
  const isEmpty = entries?.length === 0 && waiting.length === 0 && !filter.isFiltered && !feed.isPlaceholderData;
  const add = (
    <Editing>
      <Button variant="primary" icon={Plus} onPress={() => setDialog('entry')}>
        {t('add')}
      </Button>
    </Editing>
  );

  return (
    <Page title={t('title')}>
      <PageHeader title={t('title')} tabs={<SiteTabs />} {...(!isEmpty && { answer, actions: add })} />
      {isEmpty ? (
        <EmptyState icon={NotebookPen} title={t('empty.title')} action={add}>
          <Editing>{t('empty.text')}</Editing>
        </EmptyState>
      ) : (
        <FilterBar
          filter={filter}
          label={t('form.kind')}
          options={KIND_CHOICES.map((id) => ({ id, label: t(`kinds.${id}`) }))}
        >
          <ExportButton filter={query} />
        </FilterBar>
      )}
      <WaitingItems<NewDiaryEntry> kind="diary_entry" onEdit={setRefused} />
      <FeedState query={feed} count={entries?.length} filter={filter} />
      {entries && <Feed entries={entries} unfold={query.automatic === true || query.q !== undefined} />}
      <MoreWhenSeen query={feed} />

      {openId && (
        <EntryPanel
          key={openId}
          id={openId}
          onClose={() => void navigate(`/site${search}`, { preventScrollReset: true })}
        />
      )}
      <Editing>{dialog === 'entry' && <NewEntryDialog onClose={() => setDialog(null)} />}</Editing>
      {refused && <NewEntryDialog refused={refused} onClose={() => setRefused(undefined)} />}
    </Page>
  );
}

function queryOf({ query, choice }: SiteFilter): DiaryQuery {
  if (choice === 'manual' || choice === 'automatic') return { ...query, automatic: choice === 'automatic' };
  return { ...query, type: choice || undefined };
}

function useAnswer() {
  const { t } = useTranslation('diary');
  const format = useFormat();
  const latest = useLatestEntries().data?.items;
  if (!latest?.[0]) return undefined;
  if (latest.some(({ entryDate }) => entryDate === today())) return t('answer.today');
  const count = toDay(today()) - toDay(latest[0].entryDate);
  if (count > 0 && count <= RECENT_DAYS) return t('answer.recent', { count });
  return t('answer.last', { date: format.date(latest[0].entryDate) });
}
