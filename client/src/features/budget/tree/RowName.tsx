import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { recordPath, useFormat } from '@/lib';
import { Badge } from '@/ui';
import type { Grouping } from '../api';
import { InvoiceName } from '../lines/InvoiceName';
import { LineState } from '../lines/LineState';
import { useWords } from '../useWords';
import type { TreeRow } from './rows';
import styles from './tree.module.css';
import { useGroupName } from './useGroupName';

interface Props {
  row: Exclude<TreeRow, { kind: 'editor' | 'newLine' }>;
  by: Grouping;
  onToggle: () => void;
}

/** A row's first cell. Its button or link stretches over the whole row, so that every figure opens. */
export function RowName({ row, by, onToggle }: Props) {
  const { t } = useTranslation('budget');
  const { date, money } = useFormat();
  const { lineName, pricing } = useWords();
  const groupName = useGroupName(by);

  const opener = (name: string, more?: ReactNode) => (
    <>
      <button type="button" className={styles.opener} aria-expanded={row.isOpen} onClick={onToggle}>
        <ChevronRight />
        {name}
      </button>
      {more}
    </>
  );
  const note = (text: string | false) => text && <span className={styles.note}>{text}</span>;

  switch (row.kind) {
    case 'group':
      return opener(groupName(row.group));
    case 'item':
      return opener(row.item.name, note(row.item.type === 'household_item' && t('owner.household-items')));
    case 'line':
      return opener(
        lineName(row.line),
        <>
          <LineState line={row.line} />
          {note(pricing(row.line))}
        </>,
      );
    case 'invoice':
      return (
        <>
          <InvoiceName link={row.link} />
          {note(date(row.link.invoiceDate))}
          {note(row.link.invoiceStatus === 'quotation' && money(row.link.itemizedAmount))}
        </>
      );
    case 'unbilled':
      return t('tree.unbilled');
    case 'unassigned':
      return opener(t('unassigned.title'), <Badge tone="warning">{t('unassigned.badge')}</Badge>);
    case 'unassignedInvoice':
      return (
        <>
          <Link to={recordPath('invoice', row.invoice.invoiceId)}>
            {row.invoice.vendorName} {row.invoice.invoiceNumber}
          </Link>
          {note(date(row.invoice.date))}
        </>
      );
  }
}
