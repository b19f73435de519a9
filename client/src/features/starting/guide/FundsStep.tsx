import type { Source } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useBudgetOverview } from '@/features/budget';
import { useSourceChanges, useSources } from '@/features/financing';
import { useFormat, useFormDraft, useSendOnce } from '@/lib';
import { Form, MoneyField, Notice, QueryView, Row, SubmitButton } from '@/ui';
import { StepActions, type StepProps } from './StepActions';

const KINDS = ['savings', 'bank_loan'] as const;
type Kind = (typeof KINDS)[number];

export function FundsStep(props: StepProps) {
  return <QueryView query={useSources()}>{(sources) => <FundsForm sources={sources} {...props} />}</QueryView>;
}

function FundsForm({ sources, onNext, onBack }: StepProps & { sources: Source[] }) {
  const { t } = useTranslation('starting');
  const format = useFormat();
  const cost = useBudgetOverview().data?.expectedCost ?? 0;
  const { create, update } = useSourceChanges();
  const sendOnce = { savings: useSendOnce('savings'), bank_loan: useSendOnce('loan') };
  const stored = (kind: Kind) => sources.find(({ sourceType }) => sourceType === kind);
  const { values, change, discard } = useFormDraft('start.funds', {
    savings: stored('savings')?.totalAmount ?? null,
    bank_loan: stored('bank_loan')?.totalAmount ?? null,
  });

  async function save(sourceType: Kind, totalAmount: number) {
    const body = { name: t(`funds.${sourceType}`), sourceType, totalAmount };
    const source = stored(sourceType) ?? (await sendOnce[sourceType]((headers) => create(body, headers))).budgetSource;
    if (source.totalAmount !== totalAmount) await update(source.id, { totalAmount });
  }

  async function submit() {
    for (const kind of KINDS) {
      const amount = values[kind];
      if (amount) await save(kind, amount);
    }
    discard();
    onNext();
  }

  return (
    <Form onSubmit={submit}>
      {cost > 0 && <Notice>{t('funds.cost', { amount: format.money(cost, 'whole') })}</Notice>}
      <Row equal gap={3} align="start">
        {KINDS.map((kind) => (
          <MoneyField
            key={kind}
            name={kind}
            label={stored(kind)?.name ?? t(`funds.${kind}`)}
            // A source that exists cannot hold nothing.
            isRequired={stored(kind) !== undefined}
            min={stored(kind) ? 1 : 0}
            value={values[kind]}
            onChange={(amount) => change({ [kind]: amount })}
          />
        ))}
      </Row>
      <StepActions onSkip={onNext} onBack={onBack}>
        <SubmitButton>{t('next')}</SubmitButton>
      </StepActions>
    </Form>
  );
}
