import { Search } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation } from 'react-router';
import type { Controlled } from '../fields/Field';
import { TextField } from '../fields/TextField';
import styles from './List.module.css';

const TYPING_PAUSE_MS = 200;

export function SearchField({ value, onChange, autoFocus }: Controlled<string> & { autoFocus?: boolean }) {
  const { t } = useTranslation();
  // The router answers a moment late, which would swallow fast keystrokes.
  const [typed, setTyped] = useState<string | null>(null);
  if (typed === value) setTyped(null);

  // Opening a row can overtake the search on its way into the address. It is then sent again.
  const { key } = useLocation();
  const submit = useEffectEvent(onChange);
  useEffect(() => {
    if (typed === null) return;
    const timer = setTimeout(() => submit(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed, key]);

  return (
    <TextField
      type="search"
      className={styles.search}
      label={t('list.search')}
      placeholder={t('list.search')}
      hideLabel
      autoFocus={autoFocus}
      suffix={<Search />}
      value={typed ?? value}
      onChange={setTyped}
    />
  );
}
