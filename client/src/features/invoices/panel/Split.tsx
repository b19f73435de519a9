import type { Invoice, Itemisation, PlacedLine } from '@cornerstone/contracts';
import { X } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { recordPath, useFormat } from '@/lib';
import { Button, Editing, IconButton, InlineMoney, Notice, Section, toast, useTrash } from '@/ui';
import { useInvoiceChanges, useVendorLines } from '../api';
import { toAmount, toCents } from '../cents';
import styles from '../invoices.module.css';
import { LinePicker } from '../LinePicker';
import { lineName } from '../useWords';

/** The budget lines that an invoice is for. A line that is added takes what is not yet assigned. */
export function Split({ invoice }: { invoice: Invoice }) {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const { addPart } = useInvoiceChanges();
  const likely = useVendorLines(invoice.vendorId).data;
  const [isAdding, setAdding] = useState(false);
  const { id, budgetLines, remainingAmount } = invoice;

  function add(line: PlacedLine) {
    setAdding(true);
    addPart(id, { id: line.id, isOfWork: line.parentType === 'work_item' }, remainingAmount)
      .catch(toast.error)
      .finally(() => setAdding(false));
  }

  return (
    <Section level={3} title={t('split.title')}>
      {budgetLines.length > 0 && (
        <ul className={styles.rows}>
          {budgetLines.map((part) => (
            <Part key={part.id} invoice={invoice} part={part} />
          ))}
        </ul>
      )}
      {remainingAmount === 0 ? (
        <Editing>
          <p className={styles.hint}>{t('split.complete')}</p>
        </Editing>
      ) : (
        <>
          <Notice tone="warning">{t('split.unassigned', { amount: format.money(remainingAmount) })}</Notice>
          <Editing>
            <LinePicker
              label={t('split.assignRest')}
              likely={likely}
              takenIds={budgetLines.map(({ budgetLineId }) => budgetLineId)}
              onPick={(line) => isAdding || add(line)}
            />
          </Editing>
        </>
      )}
    </Section>
  );
}

function Part({ invoice, part }: { invoice: Invoice; part: Itemisation }) {
  const { t } = useTranslation('invoices');
  const { resizePart, removePart } = useInvoiceChanges();
  const { offerUndo } = useTrash();
  const name = lineName(part.itemName, part.budgetLineDescription);
  const resize = (amount: number) => resizePart(invoice.id, part.id, invoice.amount < 0 ? -Math.abs(amount) : amount);

  async function remove() {
    await removePart(invoice.id, part.id);
    offerUndo(t('split.removed', { name }), part.id);
  }

  return (
    <li>
      <span className={styles.words}>
        <Link to={recordPath(part.parentItemType, part.parentItemId)} className={styles.name}>
          {part.itemName}
        </Link>
        {part.budgetLineDescription && <small>{part.budgetLineDescription}</small>}
      </span>
      {invoice.remainingAmount !== 0 && (
        <Editing>
          <Button
            size="sm"
            variant="ghost"
            aria-label={t('split.addRestTo', { name })}
            onPress={() => resize(toAmount(toCents(part.itemizedAmount) + toCents(invoice.remainingAmount)))}
          >
            {t('split.addRest')}
          </Button>
        </Editing>
      )}
      <InlineMoney
        hideLabel
        isRequired
        className={styles.amountField}
        label={t('split.part', { name })}
        value={part.itemizedAmount}
        onSave={resize}
      />
      <Editing>
        <IconButton size="sm" icon={X} label={t('split.remove', { name })} onPress={remove} />
      </Editing>
    </li>
  );
}
