import { Plus, Wallet } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { AddSourceDialog } from '@/features/financing';
import { ImportLink } from '@/features/importing';
import { useFormat, useUrlState } from '@/lib';
import { Button, Editing, EmptyState, Notice, Page, PageHeader, QueryView, Row, Stack } from '@/ui';
import { useBudgetOverview } from './api';
import { BudgetTabs } from './BudgetTabs';
import { AddCostDialog } from './lines/AddCostDialog';
import { FundsPicture } from './outlook/FundsPicture';
import { hasCosts, MoneySentence, RiskSentence } from './outlook/MoneySentence';
import { CostTreeSection } from './tree/CostTreeSection';

export function BudgetPage() {
  const { t } = useTranslation('budget');
  const query = useBudgetOverview();
  const overview = query.data && (hasCosts(query.data) || query.data.availableFunds > 0) ? query.data : undefined;
  const [dialog, setDialog] = useUrlState('dialog');
  const close = () => setDialog(null);

  return (
    <Page title={t('title')}>
      <PageHeader
        title={t('title')}
        tabs={<BudgetTabs />}
        answer={overview && <MoneySentence overview={overview} />}
        detail={overview && <RiskSentence overview={overview} />}
        actions={
          overview && (
            <Editing>
              <ImportLink kind="budget" inHeader />
              {overview.availableFunds === 0 && (
                <Button icon={Plus} onPress={() => setDialog('funds')}>
                  {t('addFunds')}
                </Button>
              )}
              <Button variant="primary" icon={Plus} onPress={() => setDialog('cost')}>
                {t('lines.add')}
              </Button>
            </Editing>
          )
        }
      />
      <QueryView query={query}>
        {(loaded) =>
          overview ? (
            <>
              <Stack gap={4}>
                <FundsPicture overview={loaded} />
                <UnassignedNotice amount={loaded.outlook.unassigned.expected} />
              </Stack>
              {hasCosts(loaded) && <CostTreeSection />}
            </>
          ) : (
            <NoBudget />
          )
        }
      </QueryView>
      <Editing>
        {dialog === 'cost' && <AddCostDialog onClose={close} />}
        {dialog === 'funds' && <AddSourceDialog onClose={close} />}
      </Editing>
    </Page>
  );
}

function UnassignedNotice({ amount }: { amount: number }) {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  return (
    amount !== 0 && (
      <Notice tone="warning">
        {t('unassigned.text', { amount: money(amount) })}{' '}
        <Editing>
          <Link className="no-print" to="/budget/invoices?concern=unassigned">
            {t('unassigned.assign')}
          </Link>
        </Editing>
      </Notice>
    )
  );
}

function NoBudget() {
  const { t } = useTranslation('budget');
  const [, setDialog] = useUrlState('dialog');
  const steps = (
    <Editing>
      <Row justify="center">
        <Button variant="primary" icon={Plus} onPress={() => setDialog('funds')}>
          {t('addFunds')}
        </Button>
        <Button icon={Plus} onPress={() => setDialog('cost')}>
          {t('lines.add')}
        </Button>
        <ImportLink kind="budget" />
      </Row>
    </Editing>
  );
  return (
    <EmptyState icon={Wallet} title={t('empty.title')} action={steps}>
      <Editing>{t('empty.text')}</Editing>
    </EmptyState>
  );
}
