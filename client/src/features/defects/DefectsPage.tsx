import type { Defect, NewDefect } from '@cornerstone/contracts';
import { ClipboardCheck, Plus } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { WaitingItems, type OutboxItem } from '@/features/outbox';
import { SiteTabs } from '@/features/site';
import { useRecordRoute, useUrlState } from '@/lib';
import { Button, Editing, EmptyState, Page, PageHeader, QueryView } from '@/ui';
import { DEFECTS_PATH, useDefects } from './api';
import { DefectList } from './list/DefectList';
import { NewDefectDialog } from './NewDefectDialog';
import { NoticeDialog } from './notice/NoticeDialog';
import { DefectPanel } from './panel/DefectPanel';
import { isOpen } from './status';

export function DefectsPage() {
  const { t } = useTranslation('defects');
  const query = useDefects();
  const panel = useRecordRoute(DEFECTS_PATH);
  const [dialog, setDialog] = useUrlState('dialog');
  const [noticeTo, setNoticeTo] = useUrlState('notice');
  const [refused, setRefused] = useState<OutboxItem<NewDefect>>();
  const answer = useAnswer(query.data ?? []);
  const add = (
    <Editing>
      <Button variant="primary" icon={Plus} onPress={() => setDialog('defect')}>
        {t('add')}
      </Button>
    </Editing>
  );

  return (
    <Page title={t('title')}>
      <PageHeader title={t('title')} tabs={<SiteTabs />} {...answer} actions={query.data?.length !== 0 && add} />
      <WaitingItems<NewDefect> kind="defect" onEdit={setRefused} />
      <QueryView query={query}>
        {(defects) =>
          defects.length > 0 ? (
            <DefectList defects={defects} onNotice={setNoticeTo} />
          ) : (
            <EmptyState icon={ClipboardCheck} title={t('empty.title')} action={add}>
              <Editing>{t('empty.text')}</Editing>
            </EmptyState>
          )
        }
      </QueryView>
      {panel.openId && (
        <DefectPanel key={panel.openId} id={panel.openId} onClose={panel.close} onNotice={setNoticeTo} />
      )}
      <Editing>{dialog === 'defect' && <NewDefectDialog onClose={() => setDialog(null)} />}</Editing>
      {refused && <NewDefectDialog refused={refused} onClose={() => setRefused(undefined)} />}
      <Editing>
        {noticeTo && query.data && (
          <NoticeDialog vendorId={noticeTo} defects={query.data} onClose={() => setNoticeTo(null)} />
        )}
      </Editing>
    </Page>
  );
}

/** How many are open, and which of those wait for the owner. */
function useAnswer(defects: Defect[]) {
  const { t } = useTranslation('defects');
  if (defects.length === 0) return {};
  const open = defects.filter(isOpen);
  const counts = [
    ['overdue', open.filter(({ isOverdue }) => isOverdue).length],
    ['unnotified', open.filter(({ status }) => status === 'open').length],
    ['toCheck', open.filter(({ status }) => status === 'reported_fixed').length],
  ] as const;
  return {
    answer: open.length > 0 ? t('answer.open', { count: open.length }) : t('answer.none'),
    detail: counts.flatMap(([key, count]) => (count > 0 ? [t(`answer.${key}`, { count })] : [])).join(' '),
  };
}
