import type { KeyboardEvent, ReactNode } from 'react';
import { Dialog, Modal } from 'react-aria-components';
import styles from './FullScreen.module.css';

interface Props {
  label: string;
  onClose: () => void;
  /** Sees each key first, but none from a dialog or menu that is open above. */
  onKey?: (event: KeyboardEvent) => void;
  header: ReactNode;
  footer: ReactNode;
  children: ReactNode;
}

/** Gives a picture all the room that there is, between two bars. */
export function FullScreen({ label, onClose, onKey, header, footer, children }: Props) {
  return (
    <div
      className={styles.keys}
      onKeyDownCapture={(event) => {
        const dialog = (event.target as Element).closest('[role=dialog], [role=alertdialog]');
        if (dialog?.getAttribute('aria-label') === label) onKey?.(event);
      }}
    >
      <Modal isOpen onOpenChange={onClose}>
        <Dialog aria-label={label} className={styles.screen}>
          <div className={styles.header}>{header}</div>
          <div className={styles.stage}>{children}</div>
          <div className={styles.footer}>{footer}</div>
        </Dialog>
      </Modal>
    </div>
  );
}
