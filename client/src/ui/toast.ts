import { i18n } from '@/i18n';
import { createStore, describeError } from '@/lib';

export interface ToastAction {
  label: string;
  onAction: () => unknown;
}

export interface Toast {
  id: number;
  message: string;
  action?: ToastAction;
  /** Leads to more about what happened. */
  link?: { label: string; href: string };
  isError?: boolean;
}

export const toasts = createStore<Toast[]>([]);

const MOST_AT_ONCE = 3;
let lastId = 0;

/** Returns a function that takes the toast away again. */
function add(content: Omit<Toast, 'id'>) {
  const id = ++lastId;
  // Only the latest change can safely be undone, and a repeated message is said once.
  const kept = toasts.get().filter(({ action, message }) => !(action && content.action) && message !== content.message);
  toasts.set([...kept, { ...content, id }].slice(-MOST_AT_ONCE));
  return () => dismissToast(id);
}

export const dismissToast = (id: number) => toasts.set(toasts.get().filter((shown) => shown.id !== id));

export const toast = {
  show: (message: string, action?: ToastAction) => void add({ message, action }),
  undo: (message: string, onUndo: () => unknown, link?: Toast['link']) =>
    add({ message, link, action: { label: i18n.t('actions.undo'), onAction: onUndo } }),
  /** Takes a sentence, or whatever was thrown. */
  error: (error: unknown) =>
    void add({ message: typeof error === 'string' ? error : describeError(error), isError: true }),
};
