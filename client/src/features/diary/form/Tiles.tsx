import { useId } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';
import type { Option } from '@/ui';
import styles from './form.module.css';

interface Props<Id extends string> {
  label: string;
  options: readonly Option<Id>[];
  value: Id | null;
  onChange: (id: Id | null) => void;
  iconsOnly?: boolean;
}

/** A choice in one tap, as wide as the form. A second tap takes it back. */
export function Tiles<Id extends string>({ label, options, value, onChange, iconsOnly }: Props<Id>) {
  const labelId = useId();
  const chosen = options.find(({ id }) => id === value);
  return (
    <div>
      <div className={styles.label}>
        <span id={labelId}>{label}</span>
        {iconsOnly && chosen && `: ${chosen.label}`}
      </div>
      <ToggleButtonGroup
        aria-labelledby={labelId}
        className={styles.tiles}
        selectedKeys={value ? [value] : []}
        onSelectionChange={(keys) => onChange(options.find(({ id }) => keys.has(id))?.id ?? null)}
      >
        {options.map(({ id, label: name, icon: Icon }) => (
          <ToggleButton key={id} id={id}>
            {Icon && <Icon />}
            <span className={iconsOnly ? 'visually-hidden' : undefined}>{name}</span>
          </ToggleButton>
        ))}
      </ToggleButtonGroup>
    </div>
  );
}
