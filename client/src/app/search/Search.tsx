import { Search as Magnifier } from 'lucide-react';
import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { createStore } from '@/lib';
import { SearchDialog } from './SearchDialog';

const isSearching = createStore(false);
const close = () => isSearching.set(false);

export function Search() {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey || event.key !== 'k') return;
      event.preventDefault();
      // Leaving the page would lose what has been typed into an open dialog.
      if (!event.repeat && !document.querySelector('[data-dialog]')) isSearching.set(!isSearching.get());
    }
    addEventListener('keydown', onKeyDown, { capture: true });
    return () => {
      removeEventListener('keydown', onKeyDown, { capture: true });
      close();
    };
  }, []);
  return isSearching.useValue() && <SearchDialog onClose={close} />;
}

export function SearchButton({ className, showsKeys }: { className?: string; showsKeys?: boolean }) {
  const { t } = useTranslation('app');
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      aria-keyshortcuts="Control+K Meta+K"
      className={className}
      onClick={() => isSearching.set(true)}
    >
      <Magnifier />
      <span>{t('search.label')}</span>
      {showsKeys && <kbd aria-hidden>{/Mac|iP/.test(navigator.userAgent) ? '⌘ K' : t('search.keys')}</kbd>}
    </button>
  );
}
