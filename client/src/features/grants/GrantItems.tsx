import type { SubsidyProgram } from '@cornerstone/contracts';
import { Hammer, Package } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { describeError, recordPath, useFormat } from '@/lib';
import { RecordLinks, Stack } from '@/ui';
import { useGrantChanges, useItemSearch, type Item } from './api';
import styles from './grants.module.css';

const ICONS = { work_item: Hammer, household_item: Package };

// One picker offers work and purchases.
const keyOf = ({ type, id }: Item) => `${type}:${id}`;
const fromKey = (key: string): Item => ({
  type: key.startsWith('work_item:') ? 'work_item' : 'household_item',
  id: key.slice(key.indexOf(':') + 1),
});

/** The work and the purchases for which a grant pays. */
export function GrantItems({ grant }: { grant: SubsidyProgram }) {
  const { t } = useTranslation('grants');
  const { money } = useFormat();
  const { link, unlink } = useGrantChanges();
  const [search, setSearch] = useState('');
  const found = useItemSearch(search);
  const linkedKeys = grant.items.map(keyOf);
  const options = (found.data ?? [])
    .map((item) => ({ id: keyOf(item), label: item.name, icon: ICONS[item.type] }))
    .filter(({ id }) => !linkedKeys.includes(id));

  return (
    <Stack gap={2}>
      <RecordLinks
        title={t('items.title')}
        records={grant.items.map((item) => {
          const Icon = ICONS[item.type];
          const to = recordPath(item.type, item.id);
          return { id: keyOf(item), name: item.name, to, icon: <Icon />, detail: money(item.payback.expected) };
        })}
        editing={{
          label: t('items.add'),
          choices: {
            options,
            onSearch: setSearch,
            isLoading: found.isPending || found.isPlaceholderData,
            error: found.isError ? describeError(found.error) : undefined,
          },
          link: (key) => link(fromKey(key), grant.id),
          unlink: (key) => unlink(fromKey(key), grant.id),
        }}
      />
      {grant.excess.expected > 0 && <p className={styles.note}>{t('items.beforeCap')}</p>}
    </Stack>
  );
}
