import type { TimelineItem, Vendor } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useFormat } from '@/lib';
import { MailLink, PhoneLink, useIsReadOnly } from '@/ui';
import { CompactRow, type Column } from '@/ui/table';
import { useVendorRoute } from '../useVendorRoute';
import styles from './list.module.css';

export interface VendorRow extends Vendor {
  tradeName: string | null;
  /** The earliest of its work that is not done. */
  nextWork: TimelineItem | undefined;
}

export const SORT_KEYS = {
  name: ({ name }: VendorRow) => name,
  trade: ({ tradeName }: VendorRow) => tradeName,
  next: ({ nextWork }: VendorRow) => nextWork?.startDate,
};

export function useColumns(): Column<VendorRow>[] {
  const { t } = useTranslation('contacts');
  const format = useFormat();
  const { hrefOf } = useVendorRoute();
  // A viewer is told neither numbers nor addresses, and would get two columns of dots.
  const isMasked = useIsReadOnly();
  return [
    {
      id: 'name',
      header: t('fields.name'),
      sortable: true,
      cell: ({ id, name }) => (
        <Link to={hrefOf(id)} className={styles.name}>
          {name}
        </Link>
      ),
    },
    { id: 'trade', header: t('fields.trade'), width: '11rem', sortable: true, cell: ({ tradeName }) => tradeName },
    {
      id: 'phone',
      header: t('fields.phone'),
      width: '11rem',
      hidden: isMasked,
      cell: ({ phone }) => phone && <PhoneLink phone={phone} />,
    },
    {
      id: 'email',
      header: t('fields.email'),
      optional: true,
      hidden: isMasked,
      cell: ({ email }) => email && <MailLink email={email} />,
    },
    { id: 'address', header: t('fields.address'), optional: true, hidden: true, cell: ({ address }) => address },
    {
      id: 'next',
      header: t('nextWork'),
      sortable: true,
      optional: true,
      cell: ({ nextWork }) =>
        nextWork && (
          <p className={styles.next}>
            <span className={styles.date}>
              {nextWork.status === 'in_progress' ? t('now') : format.date(nextWork.startDate, 'short')}
            </span>{' '}
            {nextWork.title}
          </p>
        ),
    },
  ];
}

export function CompactVendor({ vendor: { id, name, tradeName, phone, email } }: { vendor: VendorRow }) {
  const { hrefOf } = useVendorRoute();
  return (
    <div className={styles.compact}>
      <CompactRow to={hrefOf(id)} title={name} detail={tradeName ?? phone} />
      {email && <MailLink email={email} iconFor={name} />}
      {phone && <PhoneLink phone={phone} iconFor={name} />}
    </div>
  );
}
