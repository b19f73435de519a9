import { LayoutTemplate } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useUrlState } from '@/lib';
import { Button, Dialog, Editing, FormActions, MenuItem, Notice, useIsReadOnly } from '@/ui';
import { TemplateForm } from './TemplateForm';

/** Kept in the address, since the empty page that opens the dialog is gone before it closes. */
function useDialog() {
  const [dialog, setDialog] = useUrlState('dialog');
  return { isOpen: dialog === 'template', open: () => setDialog('template'), close: () => setDialog(null) };
}

export function TemplateDialog({ hasWork }: { hasWork: boolean }) {
  const { isOpen, close } = useDialog();
  const isReadOnly = useIsReadOnly();
  return isOpen && !isReadOnly && <OpenDialog hasWork={hasWork} onClose={close} />;
}

function OpenDialog({ hasWork, onClose }: { hasWork: boolean; onClose: () => void }) {
  const { t } = useTranslation('templates');
  const [hadWork] = useState(hasWork);
  return (
    <Dialog title={t('title')} onClose={onClose}>
      {hadWork && <Notice>{t('adds')}</Notice>}
      <TemplateForm onApplied={onClose}>
        <FormActions onCancel={onClose}>{t('apply')}</FormActions>
      </TemplateForm>
    </Dialog>
  );
}

export function TemplateButton() {
  const { t } = useTranslation('templates');
  const { open } = useDialog();
  return (
    <Editing>
      <Button icon={LayoutTemplate} onPress={open}>
        {t('title')}
      </Button>
    </Editing>
  );
}

export function TemplateMenuItem() {
  const { t } = useTranslation('templates');
  const { open } = useDialog();
  return (
    <MenuItem icon={LayoutTemplate} onAction={open}>
      {t('title')}
    </MenuItem>
  );
}
