import clsx from 'clsx';
import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { Ref, ReactNode } from 'react';
import { Button as AriaButton, type ButtonProps as AriaButtonProps, type PressEvent } from 'react-aria-components';
import { Link, type To } from 'react-router';
import { useGuarded } from '@/lib';
import styles from './Button.module.css';
import { toast } from './toast';

interface Looks {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  size?: 'sm' | 'md';
  icon?: LucideIcon;
  className?: string;
  children?: ReactNode;
}

export interface ButtonProps extends Looks, Omit<AriaButtonProps, 'children' | 'className' | 'onPress'> {
  /** While a returned promise is open, the button shows it and takes no second press. A failure becomes a toast. */
  onPress?: (event: PressEvent) => unknown;
  ref?: Ref<HTMLButtonElement>;
}

const classesOf = ({ variant = 'secondary', size, className }: Looks) =>
  clsx(styles.button, styles[variant], size === 'sm' && styles.small, className);

export function Button({ variant, size, icon: Icon, className, children, onPress, isPending, ...props }: ButtonProps) {
  const [press, isPressing] = useGuarded((event: PressEvent) => isPending || onPress?.(event));
  const isBusy = isPressing || isPending;
  return (
    <AriaButton
      {...props}
      className={classesOf({ variant, size, className })}
      // React Aria's own pending state announces the button by its id, which points nowhere once its dialog has closed.
      aria-disabled={isBusy}
      onPress={(event) => void press(event).catch(toast.error)}
    >
      {Icon && <Icon />}
      {children}
      {isBusy && (
        <span className={styles.pending}>
          <LoaderCircle />
        </span>
      )}
    </AriaButton>
  );
}

export function IconButton({
  label,
  className,
  ...props
}: Omit<ButtonProps, 'children'> & { label: string; icon: LucideIcon }) {
  return (
    <Button variant="ghost" {...props} aria-label={label} className={clsx(styles.iconOnly, className)}>
      <span title={label} className={styles.tooltip} aria-hidden />
    </Button>
  );
}

export function LinkButton({ href, icon: Icon, children, ...looks }: Looks & { href: To }) {
  return (
    <Link to={href} className={classesOf(looks)}>
      {Icon && <Icon />}
      {children}
    </Link>
  );
}

/** A file, which the router must leave to the browser. One from the server brings its own name. */
export function DownloadLink({
  href,
  fileName,
  icon: Icon,
  children,
  ...looks
}: Looks & { href: string; fileName?: string }) {
  return (
    <a href={href} download={fileName ?? true} className={classesOf(looks)}>
      {Icon && <Icon />}
      {children}
    </a>
  );
}
