import { CircleAlert, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { Button, IconButton, LinkButton } from './Button';
import { dismissToast, toasts, type Toast } from './toast';
import styles from './Toasts.module.css';

export function Toasts() {
  return createPortal(
    // The attribute keeps the toasts audible and pressable while React Aria shuts out all else for a dialog.
    <div aria-live="polite" className={styles.region} data-react-aria-top-layer>
      {toasts.useValue().map((toast) => (
        <ToastView key={toast.id} {...toast} />
      ))}
    </div>,
    document.body,
  );
}

function ToastView({ id, message, action, link, isError }: Toast) {
  const { t } = useTranslation();
  const [isHeld, setHeld] = useState(false);
  const lifetime = action || isError ? 12_000 : 5_000;

  useEffect(() => {
    if (isHeld) return;
    const timer = setTimeout(() => dismissToast(id), lifetime);
    return () => clearTimeout(timer);
  }, [id, isHeld, lifetime]);

  async function act() {
    await action?.onAction();
    dismissToast(id);
  }

  return (
    <div
      role={isError ? 'alert' : 'status'}
      className={styles.toast}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
    >
      {isError && <CircleAlert className={styles.error} />}
      <p>{message}</p>
      {link && (
        <LinkButton variant="ghost" size="sm" className={styles.action} href={link.href}>
          {link.label}
        </LinkButton>
      )}
      {action && (
        <Button variant="ghost" size="sm" className={styles.action} onPress={act}>
          {action.label}
        </Button>
      )}
      <IconButton label={t('actions.close')} icon={X} size="sm" onPress={() => dismissToast(id)} />
    </div>
  );
}
