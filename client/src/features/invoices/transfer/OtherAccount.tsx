import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Notice, Stack } from '@/ui';
import { groupedIban } from './iban';
import styles from './transfer.module.css';

interface Props {
  vendorName: string;
  iban: string;
  known: string[];
  children?: ReactNode;
}

/** A real invoice with a forged account is how owners get defrauded. */
export function OtherAccount({ vendorName, iban, known, children }: Props) {
  const { t } = useTranslation('invoices');
  return (
    <Notice tone="danger">
      <Stack gap={2}>
        <strong>{t('transfer.other.title', { vendor: vendorName })}</strong>
        <dl className={styles.accounts}>
          <dt>{t('transfer.other.now')}</dt>
          <dd>{groupedIban(iban)}</dd>
          <dt>{t('transfer.other.before')}</dt>
          {known.map((each) => (
            <dd key={each}>{groupedIban(each)}</dd>
          ))}
        </dl>
        <p>{t('transfer.other.advice')}</p>
        {children}
      </Stack>
    </Notice>
  );
}
