import { Files } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { SiteTabs } from '@/features/site';
import { matchesSearch } from '@/lib';
import { Editing, EmptyState, LinkButton, Page, PageHeader } from '@/ui';
import { List, ListToolbar, useList, type Column } from '@/ui/table';
import { useAllFiles, useAllLinks } from './api';
import styles from './documents.module.css';
import { interleave, recordPathOf, type Entry } from './entries';
import { EntryMenu } from './EntryMenu';
import { EntryMark, EntryName } from './EntryName';
import { LoadFailure } from './LoadFailure';
import { useDocumentWords } from './useDocumentWords';

const KINDS = [
  'work_item',
  'household_item',
  'invoice',
  'vendor',
  'budget_source',
  'subsidy_program',
  'defect',
] as const;

export function DocumentsPage() {
  const { t } = useTranslation('documents');
  const words = useDocumentWords();
  const list = useList({
    columns: useColumns(),
    filters: [
      { id: 'record', label: t('columns.record'), options: KINDS.map((id) => ({ id, label: t(`records.${id}`) })) },
    ],
    defaultSort: { by: 'added', descending: true },
  });
  const entityType = KINDS.find((kind) => kind === list.chosen.record);
  const files = useAllFiles({ q: list.search.trim(), entityType, sortOrder: list.sort.descending ? 'desc' : 'asc' });

  // Their titles are in Paperless-ngx, out of our database's reach, so links are searched here.
  const allLinks = useAllLinks();
  const links = (allLinks.data?.documentLinks ?? []).filter(
    (link) =>
      (!entityType || link.entityType === entityType) &&
      matchesSearch(`${words.name(link)} ${link.document?.correspondent ?? ''} ${link.entityTitle ?? ''}`, list.search),
  );

  const pages = files.data?.pages;
  const count = (pages?.at(-1)?.pagination.totalItems ?? 0) + links.length;
  const rows =
    pages && (count > 0 || !allLinks.isPending)
      ? interleave(
          pages.flatMap((page) => page.attachments),
          links,
          list.sort.descending,
          files.hasNextPage,
        )
      : undefined;

  return (
    <Page title={t('title')} fill>
      <PageHeader
        title={t('title')}
        tabs={<SiteTabs />}
        detail={count > 0 && t('where')}
        answer={count > 0 && t('count', { count })}
      />
      <LoadFailure query={allLinks} trouble={allLinks.data?.trouble} />
      {(count > 0 || list.isFiltered) && <ListToolbar list={list} />}
      <List
        label={t('title')}
        list={list}
        query={files}
        rows={rows}
        totalRows={count}
        compactRow={(entry) => (
          <div className={styles.compact}>
            <EntryMark entry={entry} />
            <div className={styles.words}>
              <EntryName entry={entry} />
              <span className={styles.excerpt}>{words.record(entry)}</span>
            </div>
            <EntryMenu entry={entry} withRecord />
          </div>
        )}
        empty={
          allLinks.isSuccess && (
            <EmptyState
              icon={Files}
              title={t('empty.title')}
              action={
                <Editing>
                  <LinkButton href="/contacts">{t('empty.action')}</LinkButton>
                </Editing>
              }
            >
              <Editing>{t('empty.text')}</Editing>
            </EmptyState>
          )
        }
      />
    </Page>
  );
}

function useColumns(): Column<Entry>[] {
  const { t } = useTranslation('documents');
  const words = useDocumentWords();
  return [
    {
      id: 'name',
      header: t('columns.name'),
      width: 'minmax(12rem, 3fr)',
      cell: (entry) => (
        <span className={styles.cell}>
          <EntryMark entry={entry} />
          <EntryName entry={entry} />
        </span>
      ),
    },
    {
      id: 'record',
      header: t('columns.record'),
      width: 'minmax(10rem, 3fr)',
      cell: (entry) => (
        <Link className={styles.record} to={recordPathOf(entry)}>
          {words.record(entry)}
        </Link>
      ),
    },
    { id: 'detail', header: t('columns.detail'), width: 'minmax(8rem, 2fr)', optional: true, cell: words.detail },
    { id: 'added', header: t('columns.added'), width: '8.5rem', sortable: true, cell: words.added },
    {
      id: 'actions',
      header: t('columns.actions'),
      hideHeader: true,
      width: '3rem',
      cell: (entry) => <EntryMenu entry={entry} />,
    },
  ];
}
