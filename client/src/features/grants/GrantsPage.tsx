import type { SubsidyProgram } from '@cornerstone/contracts';
import { BadgePercent, Plus } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { BudgetTabs } from '@/features/budget';
import { sumMoney, today, useFormat, useRecordRoute, useUrlState } from '@/lib';
import { Button, Editing, EmptyState, Page, PageHeader, QueryView, SummaryList } from '@/ui';
import { AddGrantDialog } from './AddGrantDialog';
import { GRANTS_PATH, useGrants } from './api';
import { deadlineOf } from './deadline';
import { GrantPanel } from './GrantPanel';
import { GrantSummary } from './GrantSummary';
import { useGrantWords } from './useGrantWords';

export function GrantsPage() {
  const { t } = useTranslation('grants');
  const query = useGrants();
  const panel = useRecordRoute(GRANTS_PATH);
  const [dialog, setDialog] = useUrlState('dialog');
  const grants = query.data ?? [];
  const answer = useAnswer(grants);
  const add = (
    <Editing>
      <Button variant="primary" icon={Plus} onPress={() => setDialog('grant')}>
        {t('add')}
      </Button>
    </Editing>
  );

  return (
    <Page title={t('title')}>
      <PageHeader title={t('title')} tabs={<BudgetTabs />} {...(grants.length > 0 && { ...answer, actions: add })} />
      <QueryView query={query}>
        {() =>
          grants.length > 0 ? (
            <SummaryList label={t('title')}>
              {grants.map((grant) => (
                <GrantSummary key={grant.id} grant={grant} />
              ))}
            </SummaryList>
          ) : (
            <EmptyState icon={BadgePercent} title={t('empty.title')} action={add}>
              <Editing>{t('empty.text')}</Editing>
            </EmptyState>
          )
        }
      </QueryView>
      {panel.openId && <GrantPanel key={panel.openId} id={panel.openId} onClose={panel.close} />}
      <Editing>{dialog === 'grant' && <AddGrantDialog onClose={() => setDialog(null)} />}</Editing>
    </Page>
  );
}

/** What the grants bring, and how much of that is not safe yet. */
function useAnswer(grants: SubsidyProgram[]) {
  const { t } = useTranslation('grants');
  const { money } = useFormat();
  const words = useGrantWords();
  const sum = (some: SubsidyProgram[], basis: 'min' | 'expected' | 'max') =>
    sumMoney(some, ({ payback }) => payback[basis]);
  const expected = sum(grants, 'expected');
  const range = words.range({ min: sum(grants, 'min'), max: sum(grants, 'max') });
  const undecided = sum(
    grants.filter(({ applicationStatus }) => ['eligible', 'applied'].includes(applicationStatus)),
    'expected',
  );
  const count = (urgency: 'missed' | 'soon') =>
    grants.filter((grant) => deadlineOf(grant, today())?.urgency === urgency).length;

  return {
    answer: expected > 0 ? t('answer.expected', { amount: money(expected, 'whole') }) : t('answer.nothing'),
    detail: [
      range && t('answer.range', { range }),
      undecided > 0 && t('answer.undecided', { amount: money(undecided, 'whole') }),
      count('missed') > 0 && t('answer.missed', { count: count('missed') }),
      count('soon') > 0 && t('answer.soon', { count: count('soon') }),
    ]
      .filter(Boolean)
      .join(' '),
  };
}
