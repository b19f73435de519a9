import { Plus } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { recordPath, useFormat } from '@/lib';
import { Editing, LinkButton, QueryView, Section } from '@/ui';
import { INVOICES_PATH, useVendorInvoices } from './api';
import styles from './invoices.module.css';
import { InvoiceStanding } from './InvoiceStanding';
import { useWords } from './useWords';

/** A vendor's invoices and quotations, for its panel. */
export function VendorInvoices({ vendorId }: { vendorId: string }) {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const { nameOf } = useWords();
  const form = `${INVOICES_PATH}?dialog=invoice&vendorId=${encodeURIComponent(vendorId)}`;
  return (
    <Section
      level={3}
      title={t('title')}
      actions={
        <Editing>
          <LinkButton size="sm" variant="ghost" icon={Plus} href={form}>
            {t('form.open')}
          </LinkButton>
        </Editing>
      }
    >
      <QueryView query={useVendorInvoices(vendorId)}>
        {(invoices) =>
          invoices.length === 0 ? (
            <p className={styles.muted}>{t('empty.ofVendor')}</p>
          ) : (
            <ul className={styles.rows}>
              {invoices.map((invoice) => (
                <li key={invoice.id}>
                  <span className={styles.words}>
                    <Link to={recordPath('invoice', invoice.id)} className={styles.name}>
                      {nameOf(invoice)}
                    </Link>
                    <small>{format.date(invoice.date)}</small>
                  </span>
                  <span className={styles.trailing}>
                    {format.money(invoice.amount)}
                    <InvoiceStanding invoice={invoice} />
                  </span>
                </li>
              ))}
            </ul>
          )
        }
      </QueryView>
    </Section>
  );
}
