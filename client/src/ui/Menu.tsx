import clsx from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  MenuTrigger,
  Popover,
  Separator,
  type PopoverProps,
} from 'react-aria-components';
import styles from './Popover.module.css';
import { toast } from './toast';

interface MenuProps {
  /** A `Button` or `IconButton`, which also names the menu. */
  trigger: ReactNode;
  placement?: PopoverProps['placement'];
  children: ReactNode;
}

export function Menu({ trigger, placement = 'bottom end', children }: MenuProps) {
  return (
    <MenuTrigger>
      {trigger}
      <Popover placement={placement} offset={6} className={styles.popover}>
        <AriaMenu className={styles.list}>{children}</AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}

interface MenuItemProps {
  icon?: LucideIcon;
  /** May return a promise, whose failure becomes a toast. */
  onAction: () => unknown;
  danger?: boolean;
  isDisabled?: boolean;
  children: string;
}

export function MenuItem({ icon: Icon, onAction, danger, isDisabled, children }: MenuItemProps) {
  return (
    <AriaMenuItem
      textValue={children}
      isDisabled={isDisabled}
      className={clsx(styles.item, danger && styles.danger)}
      onAction={() => void Promise.resolve(onAction()).catch(toast.error)}
    >
      {Icon && <Icon />}
      {children}
    </AriaMenuItem>
  );
}

export const MenuSeparator = () => <Separator className={styles.separator} />;
