import { ListFilter, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat, useIsPhone } from '@/lib';
import { Button, DateField, Dialog, Form, FormActions, IconButton, Picker, Row, type Option } from '@/ui';
import { SearchField } from '@/ui/table';
import styles from './site.module.css';
import type { SiteFilter } from './useSiteFilter';

interface Props {
  filter: SiteFilter;
  /** Names the page's own choice, such as the area. */
  label: string;
  options: readonly Option[];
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
      {isOpen && <FilterDialog {...props} onClose={() => setOpen(false)} />}
    </div>
  );
}

function FilterDialog({ filter, label, options, onClose }: Props & { onClose: () => void }) {
  const { t } = useTranslation(['site', 'common']);
  const [choice, setChoice] = useState(options.find(({ id }) => id === filter.choice) ?? null);
  const [from, setFrom] = useState(filter.query.dateFrom ?? null);
  const [to, setTo] = useState(filter.query.dateTo ?? null);
  const isReversed = from !== null && to !== null && to < from;

  function apply() {
    if (isReversed) return;
    filter.setChoice(choice?.id ?? null);
    filter.setFrom(from);
    filter.setTo(to);
    onClose();
  }

  return (
    <Dialog title={t('common:list.filter')} onClose={onClose}>
      <Form onSubmit={apply}>
        <Picker
          label={label}
          placeholder={t('common:list.any')}
          options={options}
          value={choice}
          onChange={setChoice}
        />
        <DateField name="from" label={t('filter.from')} value={from} onChange={setFrom} />
        <DateField
          name="to"
          label={t('filter.to')}
          value={to}
          onChange={setTo}
          error={isReversed ? t('filter.reversed') : undefined}
        />
        <FormActions onCancel={onClose}>{t('common:list.apply')}</FormActions>
      </Form>
    </Dialog>
  );
}
