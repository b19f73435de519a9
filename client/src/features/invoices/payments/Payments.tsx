import type { Invoice, Payment } from '@cornerstone/contracts';
import { Check, Ellipsis, Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Badge, Button, Editing, IconButton, Menu, MenuItem, Row, Section, useTrash } from '@/ui';
import { useInvoiceChanges } from '../api';
import styles from '../invoices.module.css';
import { PaymentDialog } from './PaymentDialog';
import { usePayNow } from './usePayNow';
import { useSourceOptions } from './useSourceOptions';

export function Payments({ invoice }: { invoice: Invoice }) {
  const { t } = useTranslation('invoices');
  const { update } = useInvoiceChanges();
  const [dialog, setDialog] = useState<{ payment?: Payment }>();
  const isOpen = invoice.status === 'pending';
  const isOnlyMarked = !isOpen && invoice.payments.every(({ planned }) => planned);
  const payments = invoice.payments.toSorted((a, b) => a.date.localeCompare(b.date));
  return (
    <Section
      level={3}
      title={t('payments.title')}
      actions={
        !isOnlyMarked && (
          <Editing>
            <Button size="sm" variant={isOpen ? 'primary' : 'ghost'} icon={Plus} onPress={() => setDialog({})}>
              {t(isOpen ? 'payments.record' : 'payments.recordReturn')}
            </Button>
          </Editing>
        )
      }
    >
      {isOnlyMarked && (
        <Row justify="space-between">
          <p className={styles.muted}>{t('payments.onlyMarked')}</p>
          <Editing>
            <Button size="sm" onPress={() => update(invoice, { status: 'pending' })}>
              {t('payments.reopen')}
            </Button>
          </Editing>
        </Row>
      )}
      {payments.length > 0 && (
        <ul className={styles.rows}>
          {payments.map((payment) => (
            <PaymentRow key={payment.id} invoice={invoice} payment={payment} onEdit={() => setDialog({ payment })} />
          ))}
        </ul>
      )}
      {isOpen && payments.length === 0 && <p className={styles.muted}>{t('payments.none')}</p>}
      {dialog && <PaymentDialog invoice={invoice} payment={dialog.payment} onClose={() => setDialog(undefined)} />}
    </Section>
  );
}

function PaymentRow({ invoice, payment, onEdit }: { invoice: Invoice; payment: Payment; onEdit: () => void }) {
  const { t } = useTranslation(['invoices', 'common']);
  const format = useFormat();
  const source = useSourceOptions().find(({ id }) => id === payment.budgetSourceId);
  const payNow = usePayNow();
  const { removePayment } = useInvoiceChanges();
  const { offerUndo } = useTrash();
  const amount = format.money(payment.amount);
  const details = [
    Math.sign(payment.amount) !== Math.sign(invoice.amount) && t('payments.mode.returned'),
    source?.label,
    payment.discount > 0 && t('payments.saved', { amount: format.money(payment.discount) }),
    payment.claimedOn && t('payments.claimed', { date: format.date(payment.claimedOn) }),
    payment.note,
  ].filter(Boolean);

  async function remove() {
    await removePayment(invoice.id, payment.id);
    offerUndo(t('payments.deleted', { amount }), payment.id);
  }

  return (
    <li>
      <span className={styles.words}>
        <span>
          {format.date(payment.date)} {payment.planned && <Badge>{t('payments.mode.planned')}</Badge>}
        </span>
        {details.length > 0 && <small>{details.join(' · ')}</small>}
      </span>
      <span className={styles.figure}>{amount}</span>
      <Editing>
        <Menu trigger={<IconButton size="sm" icon={Ellipsis} label={t('payments.actions', { amount })} />}>
          {payment.planned && invoice.openAmount !== 0 && (
            <MenuItem icon={Check} onAction={() => payNow(invoice, payment)}>
              {t('payments.markMade')}
            </MenuItem>
          )}
          <MenuItem icon={Pencil} onAction={onEdit}>
            {t('payments.edit')}
          </MenuItem>
          <MenuItem danger icon={Trash2} onAction={remove}>
            {t('common:actions.delete')}
          </MenuItem>
        </Menu>
      </Editing>
    </li>
  );
}
