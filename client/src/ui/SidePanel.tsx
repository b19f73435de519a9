import { X } from 'lucide-react';
import { useEffect, useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { Dialog, Modal } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { useIsPhone } from '@/lib';
import { IconButton } from './Button';
import styles from './SidePanel.module.css';

interface Props {
  title: string;
  onClose: () => void;
  actions?: ReactNode;
  children: ReactNode;
}

/**
 * The details of one record. Render it from a route or from `useUrlState`, so that it has an address, and give it the
 * record's id as its `key`. On a desk the page beside it stays usable; on a phone it is a sheet over the whole screen.
 */
export function SidePanel({ title, onClose, actions, children }: Props) {
  const { t } = useTranslation();
  const titleId = useId();
  const Frame = useIsPhone() ? Sheet : Drawer;
  return (
    <Frame titleId={titleId} onClose={onClose}>
      <div className={styles.header}>
        <h2 id={titleId}>{title}</h2>
        {actions}
        <IconButton label={t('actions.close')} icon={X} onPress={onClose} />
      </div>
      <div className={styles.body}>{children}</div>
    </Frame>
  );
}

interface FrameProps {
  titleId: string;
  onClose: () => void;
  children: ReactNode;
}

function Sheet({ titleId, onClose, children }: FrameProps) {
  return (
    <Modal isOpen onOpenChange={onClose}>
      <Dialog aria-labelledby={titleId} className={styles.panel}>
        {children}
      </Dialog>
    </Modal>
  );
}

function Drawer({ titleId, onClose, children }: FrameProps) {
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const opener = document.activeElement;
    if (ref.current?.contains(opener)) return;
    ref.current?.focus({ preventScroll: true });
    return () => {
      const focusWasLost = document.activeElement === document.body;
      if (focusWasLost && (opener instanceof HTMLElement || opener instanceof SVGElement))
        opener.focus({ preventScroll: true });
    };
  }, []);

  function closeOnEscape(event: KeyboardEvent) {
    // React also bubbles the keys of a menu or dialog that the panel opened.
    if (event.key === 'Escape' && event.currentTarget.contains(event.target as Node)) onClose();
  }

  return (
    <div
      ref={ref}
      role="dialog"
      aria-labelledby={titleId}
      tabIndex={-1}
      className={styles.panel}
      data-side-panel
      onKeyDown={closeOnEscape}
    >
      {children}
    </div>
  );
}
