import type { WorkSummary } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { awaitsRepair, useDefects } from '@/features/defects';
import { useSettings } from '@/features/project';
import { useFormat } from '@/lib';
import { Page, PageHeader } from '@/ui';
import { useMyWork } from './api';
import { MyDates } from './MyDates';
import { MyDefects } from './MyDefects';

/** When a firm is due on site, and what it has to mend. */
export function ContractorPage() {
  const { t } = useTranslation('contractor');
  const answer = useAnswer(useMyWork().data);
  const count = useDefects().data?.filter(awaitsRepair).length ?? 0;
  const address = useSettings().data?.address;
  return (
    <Page title={t('title')} narrow>
      <PageHeader
        title={t('title')}
        answer={answer}
        detail={
          <>
            {count > 0 && <p>{t('answer.defects', { count })}</p>}
            {address && <p>{t('site', { address: address.split(/\s*\n\s*/).join(', ') })}</p>}
          </>
        }
      />
      <MyDates />
      <MyDefects />
    </Page>
  );
}

function useAnswer(work: WorkSummary[] | undefined) {
  const { t } = useTranslation('contractor');
  const { date } = useFormat();
  if (!work) return undefined;
  const running = work.find(({ status }) => status === 'in_progress');
  if (running) return t('answer.running', { title: running.title, date: date(running.endDate, 'long') });
  const next = work.find(({ status }) => status === 'not_started');
  if (next) return t('answer.next', { title: next.title, date: date(next.startDate, 'long') });
  return t(work.length > 0 ? 'answer.allDone' : 'answer.none');
}
