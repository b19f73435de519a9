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
  isError?: boolean;
}

export const toasts = createStore<Toast[]>([]);

const MOST_AT_ONCE = 3;
let lastId = 0;

function add(content: Omit<Toast, 'id'>) {
  // Only the latest change can safely be undone, and a repeated message is said once.
  const kept = toasts.get().filter(({ action, message }) => !(action && content.action) && message !== content.message);
  toasts.set([...kept, { ...content, id: ++lastId }].slice(-MOST_AT_ONCE));
}

export const dismissToast = (id: number) => toasts.set(toasts.get().filter((shown) => shown.id !== id));

export const toast = {
  show: (message: string, action?: ToastAction) => add({ message, action }),
  undo: (message: string, onUndo: () => unknown) =>
    add({ message, action: { label: i18n.t('actions.undo'), onAction: onUndo } }),
  /** Takes a sentence, or whatever was thrown. */
  error: (error: unknown) => add({ message: typeof error === 'string' ? error : describeError(error), isError: true }),
};
