import { Search, X } from 'lucide-react';
import {
  lazy,
  Suspense,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentType,
  type KeyboardEvent,
} from 'react';
import { useTranslation } from 'react-i18next';
import { withAllTexts } from '@/i18n';
import { IconButton } from '@/ui';
import type { ResultsProps } from './Results';
import styles from './SearchDialog.module.css';

const LONGEST_QUERY = 200;

const Results = lazy<ComponentType<ResultsProps>>(() =>
  withAllTexts(import('./Results')).then(
    (module) => ({ default: module.Results }),
    () => ({ default: NotDownloaded }),
  ),
);

/**
 * Only the field comes with the first page, in the browser's own dialog. It takes down letters, arrows and Enter at
 * once, and the results act on them when they have arrived.
 */
export function SearchDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation('app');
  const listId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const [wish, setWish] = useState({ text: '', steps: 0, isChosen: false });
  const [activeId, setActiveId] = useState<string>();

  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing it before it is removed gives the focus back.
    return () => element?.close();
  }, []);

  function onKeyDown(event: KeyboardEvent) {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'ArrowDown') setWish({ ...wish, steps: wish.steps + 1 });
    else if (event.key === 'ArrowUp') setWish({ ...wish, steps: wish.steps - 1 });
    else if (event.key === 'Enter') setWish({ ...wish, isChosen: true });
    else return;
    event.preventDefault();
  }

  return (
    <dialog
      ref={dialog}
      aria-label={t('search.label')}
      // Or a side panel underneath would take the focus back.
      data-react-aria-top-layer
      className={styles.dialog}
      onCancel={onClose}
      onClick={({ target }) => target === dialog.current && onClose()}
    >
      <div className={styles.field}>
        <Search />
        <input
          role="combobox"
          aria-label={t('search.label')}
          aria-autocomplete="list"
          aria-expanded={activeId !== undefined}
          aria-controls={activeId && listId}
          aria-activedescendant={activeId}
          placeholder={t('search.placeholder')}
          enterKeyHint="go"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          maxLength={LONGEST_QUERY}
          value={wish.text}
          onChange={({ target }) => setWish({ text: target.value, steps: 0, isChosen: false })}
          onKeyDown={onKeyDown}
        />
        <IconButton size="sm" icon={X} label={t('search.close')} onPress={onClose} />
      </div>
      <Suspense>
        <Results {...wish} listId={listId} onActive={setActiveId} onClose={onClose} />
      </Suspense>
    </dialog>
  );
}

function NotDownloaded() {
  const { t } = useTranslation('app');
  return (
    <p role="alert" className={styles.note}>
      {t('search.notDownloaded')}
    </p>
  );
}
