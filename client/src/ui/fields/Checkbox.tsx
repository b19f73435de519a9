import { Check, Minus } from 'lucide-react';
import { CheckboxButton, CheckboxField, SwitchButton, SwitchField } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { useIsReadOnly } from '../readOnly';
import { toast } from '../toast';
import styles from './Choices.module.css';
import type { Controlled, FieldProps, Saving } from './Field';
import { useSave } from './useSave';
import { ValueText } from './ValueText';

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

/** Shows the tick at once. A box has no room for a refusal, which therefore becomes a toast. */
export function InlineCheckbox({ value, onSave, ...props }: Omit<Props, 'onChange'> & Saving<boolean>) {
  const { save, pending } = useSave(props.label, (next: boolean) => Promise.resolve(onSave(next)).catch(toast.error));
  if (useIsReadOnly()) return <Tick {...props} value={value} />;
  return <Checkbox {...props} value={pending ? pending.value : value} onChange={(next) => void save(next)} />;
}

function Tick({ label, hideLabel, value }: Omit<Props, 'onChange'>) {
  const { t } = useTranslation();
  const text = t(value ? 'field.yes' : 'field.no');
  if (!hideLabel) return <ValueText label={label} text={text} />;
  const Icon = value ? Check : Minus;
  return <Icon role="img" aria-label={`${label}: ${text}`} />;
}
