import { ListFilter, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat, useIsPhone } from '@/lib';
import { Button, IconButton, ReadOnlyContext, Row } from '@/ui';
import { SearchField } from '@/ui/table';
import { FilterDialog, type FilterProps } from './FilterDialog';
import styles from './site.module.css';

interface Props extends FilterProps {
  /** Stands at the end of the bar. */
  children?: ReactNode;
}

export function FilterBar({ children, ...props }: Props) {
  const { t } = useTranslation(['site', 'common']);
  const { date } = useFormat();
  const isPhone = useIsPhone();
  const [isOpen, setOpen] = useState(false);
  const { filter, label, options } = props;
  const { dateFrom, dateTo } = filter.query;
  const opener = { icon: ListFilter, onPress: () => setOpen(true) };
  const chips = [
    {
      label,
      value: filter.choice && (options.find(({ id }) => id === filter.choice)?.label ?? '…'),
      set: filter.setChoice,
    },
    { label: t('filter.from'), value: dateFrom && date(dateFrom), set: filter.setFrom },
    { label: t('filter.to'), value: dateTo && date(dateTo), set: filter.setTo },
  ].flatMap(({ label, value, set }) => (value ? [{ text: `${label}: ${value}`, lift: () => set(null) }] : []));

  return (
    <div className={styles.filters}>
      <div className={styles.bar}>
        <SearchField value={filter.search} onChange={filter.setSearch} />
        {isPhone ? (
          <IconButton {...opener} label={t('common:list.filter')} />
        ) : (
          <Button {...opener} variant="ghost">
            {t('common:list.filter')}
          </Button>
        )}
        {children && <div className={styles.end}>{children}</div>}
      </div>
      {chips.length > 0 && (
        <Row>
          {chips.map(({ text, lift }) => (
            <Button key={text} size="sm" aria-label={t('common:list.removeFilter', { filter: text })} onPress={lift}>
              {text}
              <X />
            </Button>
          ))}
        </Row>
      )}
      {/* Its form changes nothing about the house, so a reader has it too. */}
      <ReadOnlyContext value={false}>
        {isOpen && <FilterDialog {...props} onClose={() => setOpen(false)} />}
      </ReadOnlyContext>
    </div>
  );
}
