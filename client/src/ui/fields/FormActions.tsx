import type { ComponentProps } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from '../Button';
import { DialogActions } from '../Dialog';
import { SubmitButton } from './Form';

/** The foot of a form in a dialog: Cancel, and the button that submits. */
export function FormActions({ onCancel, ...submit }: ComponentProps<typeof SubmitButton> & { onCancel: () => void }) {
  const { t } = useTranslation();
  return (
    <DialogActions>
      <Button onPress={onCancel}>{t('actions.cancel')}</Button>
      <SubmitButton {...submit} />
    </DialogActions>
  );
}
