import { Check } from 'lucide-react';
import { Button, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import popover from '../Popover.module.css';
import { useIsReadOnly } from '../readOnly';
import { toast } from '../toast';
import styles from './ColorPicker.module.css';

/** These are stored with a record, so they cannot be tokens. Each can be seen on both themes. */
const COLORS = [
  ['red', '#EF4444'],
  ['orange', '#F97316'],
  ['yellow', '#F59E0B'],
  ['green', '#22C55E'],
  ['turquoise', '#06B6D4'],
  ['blue', '#3B82F6'],
  ['violet', '#8B5CF6'],
  ['pink', '#EC4899'],
  ['brown', '#A16207'],
  ['grey', '#6B7280'],
  ['none', null],
] as const;

interface Props {
  label: string;
  value: string | null;
  onSave: (color: string | null) => Promise<unknown>;
}

export function ColorPicker({ label, value, onSave }: Props) {
  const { t } = useTranslation();
  if (useIsReadOnly()) return <Swatch color={value} />;
  return (
    <MenuTrigger>
      <Button aria-label={label} className={styles.button}>
        <Swatch color={value} />
      </Button>
      <Popover placement="bottom start" offset={4} className={popover.popover}>
        <Menu
          className={popover.list}
          selectionMode="single"
          selectedKeys={COLORS.filter(([, color]) => color === value).map(([name]) => name)}
        >
          {COLORS.map(([name, color]) => (
            <MenuItem
              key={name}
              id={name}
              textValue={t(`colors.${name}`)}
              className={popover.item}
              onAction={() => void onSave(color).catch(toast.error)}
            >
              <Swatch color={color} />
              <span className={popover.text}>{t(`colors.${name}`)}</span>
              {color === value && <Check />}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}

const Swatch = ({ color }: { color: string | null }) => (
  <span className={styles.swatch} style={color ? { backgroundColor: color, borderColor: color } : undefined} />
);
