import clsx from 'clsx';
import type { ReactNode } from 'react';
import styles from './menus.module.css';

interface Props {
  /** What its button names as `popoverTarget`. */
  id: string;
  className?: string;
  children: ReactNode;
}

/** The browser's own popover, where pages use `Menu`: that would add a third to the code before the first page. */
export function ShellMenu({ id, className, children }: Props) {
  return (
    <div
      id={id}
      popover="auto"
      className={clsx(styles.menu, className)}
      onClickCapture={(event) => event.currentTarget.hidePopover()}
    >
      {children}
    </div>
  );
}
