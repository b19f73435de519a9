import { Search } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { TextField } from '@/ui';
import styles from './table.module.css';
import { useListQuery } from './useListQuery';

const TYPING_PAUSE_MS = 200;

export function WorkItemSearch() {
  const { t } = useTranslation('workitems');
  const { search, setSearch } = useListQuery();
  // The router answers a moment late, which would swallow fast keystrokes.
  const [typed, setTyped] = useState<string | null>(null);
  if (typed === search) setTyped(null);

  const submit = useEffectEvent((text: string) => setSearch(text));
  useEffect(() => {
    if (typed === null) return;
    const timer = setTimeout(() => submit(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <TextField
      type="search"
      className={styles.search}
      label={t('table.search')}
      placeholder={t('table.search')}
      hideLabel
      suffix={<Search />}
      value={typed ?? search}
      onChange={setTyped}
    />
  );
}
