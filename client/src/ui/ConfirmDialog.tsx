import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from './Button';
import { Dialog, DialogActions } from './Dialog';
import { Form, SubmitButton } from './fields/Form';

interface Props {
  title: string;
  confirmLabel: string;
  onConfirm: () => unknown;
  onClose: () => void;
  children: ReactNode;
}

/** Asks before something that cannot be undone. Whatever can be undone is simply done, with `toast.undo` or `useTrash`. */
export function ConfirmDialog({ title, confirmLabel, onConfirm, onClose, children }: Props) {
  const { t } = useTranslation();
  async function confirm() {
    await onConfirm();
    onClose();
  }
  return (
    <Dialog role="alertdialog" title={title} onClose={onClose}>
      <Form onSubmit={confirm}>
        <div>{children}</div>
        <DialogActions>
          <Button onPress={onClose}>{t('actions.cancel')}</Button>
          <SubmitButton variant="danger">{confirmLabel}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
