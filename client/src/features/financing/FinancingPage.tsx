import type { Source } from '@cornerstone/contracts';
import { Landmark, Plus } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { BudgetTabs } from '@/features/budget';
import { sumMoney, useFormat, useRecordRoute, useUrlState } from '@/lib';
import { Button, Editing, EmptyState, Page, PageHeader, QueryView, Section } from '@/ui';
import { AddSourceDialog } from './AddSourceDialog';
import { useSources } from './api';
import { SourcePanel } from './panel/SourcePanel';
import { FINANCING_PATH, SourceList } from './SourceList';
import { claimableFrom, isInUse, shortfallOf } from './standing';
import { useSourceName } from './useWords';

const isActive = ({ status }: Source) => status === 'active';

export function FinancingPage() {
  const { t } = useTranslation('financing');
  const query = useSources();
  const panel = useRecordRoute(FINANCING_PATH);
  const [dialog, setDialog] = useUrlState('dialog');
  const sources = query.data ?? [];
  const inactive = sources.filter((source) => !isActive(source));
  const hasAny = sources.some(isInUse);
  const { answer, detail } = useAnswer(sources);
  const add = (
    <Editing>
      <Button variant="primary" icon={Plus} onPress={() => setDialog('funds')}>
        {t('add')}
      </Button>
    </Editing>
  );

  return (
    <Page title={t('title')}>
      <PageHeader title={t('title')} tabs={<BudgetTabs />} answer={answer} detail={detail} actions={hasAny && add} />
      <QueryView query={query}>
        {() =>
          hasAny ? (
            <SourceList label={t('sources')} sources={sources.filter(isActive)} />
          ) : (
            <EmptyState icon={Landmark} title={t('empty.title')} action={add}>
              <Editing>{t('empty.text')}</Editing>
            </EmptyState>
          )
        }
      </QueryView>
      {inactive.length > 0 && (
        <Section title={t('inactive.title')} description={t('inactive.text')}>
          <SourceList label={t('inactive.title')} sources={inactive} />
        </Section>
      )}
      {panel.openId && <SourcePanel key={panel.openId} id={panel.openId} onClose={panel.close} />}
      <Editing>{dialog === 'funds' && <AddSourceDialog onClose={() => setDialog(null)} />}</Editing>
    </Page>
  );
}

/** An overdrawn source comes before everything else. */
function useAnswer(sources: Source[]) {
  const { t } = useTranslation('financing');
  const { money } = useFormat();
  const nameOf = useSourceName();
  const active = sources.filter(isActive);
  const total = sumMoney(active, ({ totalAmount }) => totalAmount);
  const left = sumMoney(active, ({ leftAmount }) => leftAmount);
  const claimable = sumMoney(sources, claimableFrom);
  const overdrawn = active.find((source) => shortfallOf(source)?.kind === 'overdrawn');

  const [answer, ...details] = [
    overdrawn && t('answer.overdrawn', { name: nameOf(overdrawn), amount: money(-overdrawn.leftAmount) }),
    total > 0 &&
      t(left < 0 ? 'answer.overspent' : 'answer.left', {
        amount: money(Math.abs(left), 'whole'),
        total: money(total, 'whole'),
      }),
    claimable > 0 && t('answer.claimable', { amount: money(claimable) }),
  ].filter((sentence) => typeof sentence === 'string');
  return { answer, detail: details.map((sentence) => `${sentence}.`).join(' ') };
}
