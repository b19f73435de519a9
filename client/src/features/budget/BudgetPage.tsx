import { Plus, Wallet } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { AddSourceDialog, useSources } from '@/features/financing';
import { Button, EmptyState, Page, PageHeader, QueryView, Row } from '@/ui';
import { useBudgetOverview } from './api';
import { AddCostDialog } from './lines/AddCostDialog';
import { CostsByItem } from './lines/CostsByItem';
import { FundsPicture } from './outlook/FundsPicture';
import { MoneySentence, RiskSentence } from './outlook/MoneySentence';
import { useDialog } from './useDialog';

export function BudgetPage() {
  const { t } = useTranslation('budget');
  const query = useBudgetOverview();
  // A closed source brings no funds, but must stay within reach.
  const hasSources = useSources().data?.some((source) => !source.isDiscretionary || source.totalAmount > 0);
  const overview =
    query.data && (query.data.lineCount > 0 || query.data.availableFunds > 0 || hasSources) ? query.data : undefined;
  const { dialog, open, close } = useDialog();

  return (
    <Page title={t('title')}>
      <PageHeader
        title={t('title')}
        answer={overview && <MoneySentence overview={overview} />}
        detail={overview && <RiskSentence overview={overview} />}
        actions={
          overview && (
            <Button variant="primary" icon={Plus} onPress={() => open('cost')}>
              {t('lines.add')}
            </Button>
          )
        }
      />
      <QueryView query={query}>
        {(loaded) =>
          overview ? (
            <>
              <FundsPicture overview={loaded} />
              <CostsByItem />
            </>
          ) : (
            <NoBudget />
          )
        }
      </QueryView>
      {dialog === 'cost' && <AddCostDialog onClose={close} />}
      {dialog === 'funds' && <AddSourceDialog onClose={close} />}
    </Page>
  );
}

function NoBudget() {
  const { t } = useTranslation('budget');
  const { open } = useDialog();
  const steps = (
    <Row justify="center">
      <Button variant="primary" icon={Plus} onPress={() => open('funds')}>
        {t('sources.add')}
      </Button>
      <Button icon={Plus} onPress={() => open('cost')}>
        {t('lines.add')}
      </Button>
    </Row>
  );
  return (
    <EmptyState icon={Wallet} title={t('empty.title')} action={steps}>
      {t('empty.text')}
    </EmptyState>
  );
}
