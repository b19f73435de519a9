import { ArrowDown, ArrowUp, Ellipsis, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { ColorPicker, Editing, IconButton, InlineText, Menu, MenuItem, MenuSeparator } from '@/ui';
import styles from './lists.module.css';

interface Props {
  name: string;
  color: string | null;
  /** Its place among `count` siblings. */
  index: number;
  count: number;
  onChange: (change: { name?: string; color?: string | null }) => Promise<unknown>;
  onMove: (index: number) => Promise<unknown>;
  /** Left out for an entry that must stay. Only an administrator is offered it. */
  onDelete?: () => unknown;
  /** Stands before the menu. */
  action?: ReactNode;
  /** Further entries of the menu. */
  children?: ReactNode;
}

/** An area, a trade or a category: its colour, its name and what can be done to it. */
export function EntryRow({ name, color, index, count, onChange, onMove, onDelete, action, children }: Props) {
  const { t } = useTranslation(['settings', 'common']);
  const { isAdmin } = useAuth();
  return (
    <div className={styles.row}>
      <ColorPicker label={t('entry.color', { name })} value={color} onSave={(next) => onChange({ color: next })} />
      <InlineText
        cell
        isRequired
        label={t('entry.name', { name })}
        value={name}
        onSave={(next) => onChange({ name: next })}
      />
      <Editing>
        {action}
        <Menu trigger={<IconButton size="sm" icon={Ellipsis} label={t('entry.more', { name })} />}>
          <MenuItem icon={ArrowUp} isDisabled={index === 0} onAction={() => onMove(index - 1)}>
            {t('entry.up')}
          </MenuItem>
          <MenuItem icon={ArrowDown} isDisabled={index === count - 1} onAction={() => onMove(index + 1)}>
            {t('entry.down')}
          </MenuItem>
          {children}
          {isAdmin && onDelete && (
            <>
              <MenuSeparator />
              <MenuItem danger icon={Trash2} onAction={onDelete}>
                {t('common:actions.delete')}
              </MenuItem>
            </>
          )}
        </Menu>
      </Editing>
    </div>
  );
}
