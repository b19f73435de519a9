import { X } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Button } from '../Button';
import { Dialog, DialogActions } from '../Dialog';
import { Picker } from '../fields/Picker';
import { Stack } from '../Layout';
import styles from './List.module.css';
import type { ListState } from './useList';

/** Each choice takes effect at once. */
export function FilterDialog<Row>({ list, onClose }: { list: ListState<Row>; onClose: () => void }) {
  const { t } = useTranslation();
  return (
    <Dialog title={t('list.filter')} onClose={onClose}>
      <Stack gap={3}>
        {list.filters.map(({ id, label, options }) => (
          <Picker
            key={id}
            label={label}
            placeholder={t('list.any')}
            options={options}
            value={options.find((option) => option.id === list.chosen[id]) ?? null}
            onChange={(option) => list.setFilter(id, option?.id ?? null)}
          />
        ))}
        <DialogActions>
          <Button isDisabled={!list.isFiltered} onPress={list.showAll}>
            {t('list.showAll')}
          </Button>
          <Button variant="primary" onPress={onClose}>
            {t('list.done')}
          </Button>
        </DialogActions>
      </Stack>
    </Dialog>
  );
}

/** The filters in force. Pressing one lifts it. */
export function FilterChips<Row>({ list }: { list: ListState<Row> }) {
  const { t } = useTranslation();
  return list.filters
    .filter(({ id }) => list.chosen[id] !== undefined)
    .map(({ id, label, options }) => {
      const filter = `${label}: ${options.find((option) => option.id === list.chosen[id])?.label ?? '…'}`;
      return (
        <Button
          key={id}
          size="sm"
          className={styles.chip}
          aria-label={t('list.removeFilter', { filter })}
          onPress={() => list.setFilter(id, null)}
        >
          <span>{filter}</span>
          <X />
        </Button>
      );
    });
}
