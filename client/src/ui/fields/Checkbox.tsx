import { Check } from 'lucide-react';
import { CheckboxButton, CheckboxField, SwitchButton, SwitchField } from 'react-aria-components';
import styles from './Choices.module.css';
import type { Controlled, FieldProps } from './Field';

type Props = Pick<FieldProps, 'label' | 'hideLabel' | 'isDisabled'> & Controlled<boolean>;

export function Checkbox({ label, hideLabel, value, ...props }: Props) {
  return (
    <CheckboxField {...props} isSelected={value}>
      <CheckboxButton className={styles.toggle}>
        <span className={styles.check}>{value && <Check strokeWidth={3} />}</span>
        <span className={hideLabel ? 'visually-hidden' : undefined}>{label}</span>
      </CheckboxButton>
    </CheckboxField>
  );
}

/** For a choice that takes effect at once. */
export function Switch({ label, hideLabel, value, ...props }: Props) {
  return (
    <SwitchField {...props} isSelected={value}>
      <SwitchButton className={styles.toggle}>
        <span className={styles.track} />
        <span className={hideLabel ? 'visually-hidden' : undefined}>{label}</span>
      </SwitchButton>
    </SwitchField>
  );
}
