import type { KeyboardEvent, ReactNode } from 'react';
import { Dialog, Modal, ModalOverlay } from 'react-aria-components';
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
      {/* Without an overlay of its own, a modal becomes part of the one that opened it, and Escape closes both. */}
      <ModalOverlay isOpen onOpenChange={onClose}>
        <Modal>
          <Dialog aria-label={label} className={styles.screen}>
            <div className={styles.header}>{header}</div>
            <div className={styles.stage}>{children}</div>
            <div className={styles.footer}>{footer}</div>
          </Dialog>
        </Modal>
      </ModalOverlay>
    </div>
  );
}
