import { useTranslation } from 'react-i18next';
import { FundsPicture, MoneySentence, RiskSentence, useBudgetOverview } from '@/features/budget';
import { QueryView } from '@/ui';
import { Answer, Question } from '../frame/Answer';

export function MoneyAnswer() {
  const { t } = useTranslation('overview');
  return (
    <Question text={t('cards.budget-health')} href="/budget" linkText={t('toBudget')}>
      <QueryView query={useBudgetOverview()}>
        {(overview) => (
          <Answer sentence={<MoneySentence overview={overview} />} detail={<RiskSentence overview={overview} />}>
            {(overview.outlook.cost.max > 0 || overview.availableFunds > 0) && <FundsPicture overview={overview} />}
          </Answer>
        )}
      </QueryView>
    </Question>
  );
}
