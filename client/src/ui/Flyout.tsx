import type { ReactNode } from 'react';
import { Dialog, DialogTrigger, Popover } from 'react-aria-components';
import styles from './Popover.module.css';

interface Props {
  /** A `Button` or `IconButton`, which also names the flyout. */
  trigger: ReactNode;
  children: (close: () => void) => ReactNode;
}

/** Like a menu, but of fields whose changes take effect at once. */
export function Flyout({ trigger, children }: Props) {
  return (
    <DialogTrigger>
      {trigger}
      <Popover placement="bottom end" offset={6} className={styles.popover}>
        <Dialog className={styles.flyout}>{({ close }) => children(close)}</Dialog>
      </Popover>
    </DialogTrigger>
  );
}
