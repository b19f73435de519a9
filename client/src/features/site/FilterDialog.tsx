import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { DateField, Dialog, Form, FormActions, Picker, type Option } from '@/ui';
import type { SiteFilter } from './useSiteFilter';

export interface FilterProps {
  filter: SiteFilter;
  /** Names the page's own choice, such as the area. */
  label: string;
  options: readonly Option[];
}

export function FilterDialog({ filter, label, options, onClose }: FilterProps & { onClose: () => void }) {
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
