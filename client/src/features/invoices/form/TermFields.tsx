import { useTranslation } from 'react-i18next';
import { DateField, Disclosure, MoneyField, NumberField, Row, SegmentedControl, Stack, TextField } from '@/ui';
import { LARGEST_AMOUNT } from '../cents';
import { isValidIban } from '../transfer/iban';
import { useWords } from '../useWords';
import type { DraftProps } from './draft';
import styles from './form.module.css';
import type { Reckoning } from './reckoning';

const UNITS = ['percent', 'amount'] as const;

type Props = DraftProps & { reckoning: Reckoning };

/** What most invoices can do without. It starts unfolded if it holds something. */
export function TermFields(props: Props) {
  const { t } = useTranslation('invoices');
  const { draft, change } = props;
  const isInvoice = draft.type === 'invoice';
  const isFilled = [draft.dueDate, draft.retention, draft.discountPercent, draft.iban, draft.notes].some(Boolean);
  return (
    <Disclosure title={t(isInvoice ? 'form.more' : 'fields.notes')} defaultExpanded={isFilled}>
      <div className={styles.columns}>
        {isInvoice && <PaymentTerms {...props} />}
        <Stack gap={3}>
          {isInvoice && (
            <>
              <TextField
                name="iban"
                label={t('fields.iban')}
                description={draft.iban.trim() && !isValidIban(draft.iban) ? t('transfer.notYetValid') : undefined}
                value={draft.iban}
                onChange={(iban) => change({ iban })}
              />
              <TextField
                name="paymentReference"
                label={t('fields.reference')}
                placeholder={draft.invoiceNumber}
                value={draft.paymentReference}
                onChange={(paymentReference) => change({ paymentReference })}
              />
            </>
          )}
          <TextField
            multiline
            hideLabel={!isInvoice}
            name="notes"
            label={t('fields.notes')}
            value={draft.notes}
            onChange={(notes) => change({ notes })}
          />
        </Stack>
      </div>
    </Disclosure>
  );
}

function PaymentTerms({ draft, change, reckoning: { retained } }: Props) {
  const { t } = useTranslation('invoices');
  const { cents } = useWords();
  const percent = { min: 0, max: 100, decimals: 2, suffix: '%' };
  const retention = {
    name: 'retainedAmount',
    label: t('fields.retention'),
    value: draft.retention,
    onChange: (retention: number | null) => change({ retention }),
  };
  return (
    <Stack gap={3}>
      <DateField
        name="dueDate"
        label={t('fields.dueDate')}
        value={draft.dueDate}
        onChange={(dueDate) => change({ dueDate })}
      />
      <Row equal gap={3}>
        <NumberField
          {...percent}
          name="cashDiscount/percent"
          label={t('fields.discount')}
          value={draft.discountPercent}
          onChange={(discountPercent) => change({ discountPercent })}
        />
        <DateField
          name="cashDiscount/until"
          label={t('fields.discountUntil')}
          value={draft.discountUntil}
          onChange={(discountUntil) => change({ discountUntil })}
        />
      </Row>
      <Row equal gap={3}>
        {draft.retentionUnit === 'percent' ? (
          <NumberField
            {...retention}
            {...percent}
            description={retained > 0 ? t('form.retained', { amount: cents(retained) }) : undefined}
          />
        ) : (
          <MoneyField {...retention} min={0} max={LARGEST_AMOUNT} />
        )}
        <DateField
          name="retainedUntil"
          label={t('fields.retainedUntil')}
          value={draft.retainedUntil}
          onChange={(retainedUntil) => change({ retainedUntil })}
        />
      </Row>
      <SegmentedControl
        label={t('form.unit.label')}
        options={UNITS.map((id) => ({ id, label: t(`form.unit.${id}`) }))}
        value={draft.retentionUnit}
        onChange={(retentionUnit) => change({ retentionUnit, retention: null })}
      />
    </Stack>
  );
}
