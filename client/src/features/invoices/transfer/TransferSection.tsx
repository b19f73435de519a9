import type { Transfer } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat, useIsPhone } from '@/lib';
import { Button, Copyable, Disclosure, Notice, QueryView, Section, Stack } from '@/ui';
import { useTransfer } from '../api';
import shared from '../invoices.module.css';
import { OtherAccount } from './OtherAccount';
import styles from './transfer.module.css';

/** The GiroCode for what is due today, and the same details to copy into a banking app. */
export function TransferSection({ invoiceId }: { invoiceId: string }) {
  const { t } = useTranslation('invoices');
  const query = useTransfer(invoiceId);
  if (query.data?.obstacle === 'nothing_due') return null;
  return (
    <Section level={3} title={t('transfer.title')}>
      <QueryView query={query}>{(transfer) => <Checked key={transfer.iban} transfer={transfer} />}</QueryView>
    </Section>
  );
}

function Checked({ transfer }: { transfer: Transfer }) {
  const { t } = useTranslation('invoices');
  const [isConfirmed, setConfirmed] = useState(false);
  const { iban, payee, obstacle, differsFrom } = transfer;
  if (!iban) return <p className={shared.muted}>{t('transfer.noIban')}</p>;
  if (obstacle === 'invalid_iban') return <Notice tone="danger">{t('transfer.invalid')}</Notice>;
  if (differsFrom.length === 0) return <Particulars transfer={transfer} iban={iban} />;
  return (
    <>
      <OtherAccount vendorName={payee} iban={iban} known={differsFrom}>
        {!isConfirmed && (
          <div>
            <Button size="sm" onPress={() => setConfirmed(true)}>
              {t('transfer.other.confirmed')}
            </Button>
          </div>
        )}
      </OtherAccount>
      {isConfirmed && <Particulars transfer={transfer} iban={iban} />}
    </>
  );
}

function Particulars({ transfer, iban }: { transfer: Transfer; iban: string }) {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const isPhone = useIsPhone();
  const { giroCode, amount, discount, payee, reference } = transfer;
  // As a banking app's field takes it.
  const figure = format.number(amount, { minimumFractionDigits: 2, useGrouping: false });
  return (
    <>
      <div className={styles.code}>
        {giroCode && <img src={giroCode} alt={t('transfer.code', { amount: format.money(amount), payee })} />}
        <Stack gap={1}>
          <strong>{format.money(amount)}</strong>
          {discount > 0 && <p>{t('transfer.discounted', { amount: format.money(discount) })}</p>}
          <p className={shared.hint}>{t(giroCode ? 'transfer.scan' : 'transfer.noCode')}</p>
        </Stack>
      </div>
      {/* A phone cannot scan its own screen. */}
      <Disclosure title={t('transfer.copy')} defaultExpanded={isPhone || !giroCode}>
        <Stack gap={3}>
          <Copyable label={t('transfer.payee')} text={payee} />
          <Copyable label={t('fields.iban')} text={iban} />
          <Copyable label={t('fields.amount')} text={figure} />
          {reference && <Copyable label={t('fields.reference')} text={reference} />}
        </Stack>
      </Disclosure>
    </>
  );
}
