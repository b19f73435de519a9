import { Check, type LucideIcon } from 'lucide-react';
import { Text } from 'react-aria-components';
import styles from '../Popover.module.css';

export interface Option<Id extends string | number = string> {
  id: Id;
  label: string;
  description?: string;
  icon?: LucideIcon;
}

export function OptionContent({ option, isChosen }: { option: Omit<Option, 'id'>; isChosen?: boolean }) {
  const { label, description, icon: Icon } = option;
  return (
    <>
      {Icon && <Icon />}
      <span className={styles.text}>
        <Text slot="label">{label}</Text>
        {description && (
          <Text slot="description" className={styles.note}>
            {description}
          </Text>
        )}
      </span>
      {isChosen && <Check />}
    </>
  );
}
