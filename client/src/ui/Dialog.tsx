import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { IconButton } from './Button';
import styles from './Dialog.module.css';

interface Props {
  title: string;
  /** Without it, the dialog can only be left through its own content. */
  onClose?: () => void;
  role?: 'dialog' | 'alertdialog';
  /** Has room for two columns on a desk. */
  wide?: boolean;
  children: ReactNode;
}

/** Open for as long as it is rendered. A click beside it does not close it, as that would lose what was typed. */
export function Dialog({ title, onClose, role, wide, children }: Props) {
  const { t } = useTranslation();
  return (
    <ModalOverlay isOpen onOpenChange={() => onClose?.()} className={styles.overlay}>
      <Modal className={styles.modal} data-dialog data-wide={wide}>
        <AriaDialog role={role} className={styles.dialog}>
          <div className={styles.header}>
            <Heading slot="title">{title}</Heading>
            {onClose && <IconButton label={t('actions.close')} icon={X} size="sm" onPress={onClose} />}
          </div>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

export const DialogActions = ({ children }: { children: ReactNode }) => (
  <div className={styles.actions}>{children}</div>
);
