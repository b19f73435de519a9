import { useUrlState } from '@/lib';

/** The page's dialogs have addresses, so that the "+" and the overview can lead straight to one. */
export function useDialog() {
  const [dialog, setDialog] = useUrlState('dialog');
  return {
    dialog,
    open: (name: 'cost' | 'funds') => setDialog(name),
    close: () => setDialog(null),
  };
}
