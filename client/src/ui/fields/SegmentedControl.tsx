import { RadioButton, RadioField, RadioGroup } from 'react-aria-components';
import styles from './Choices.module.css';
import { FieldFrame, rootProps, type FieldProps } from './Field';
import type { Option } from './Options';

interface Props<Id extends string> extends Pick<FieldProps, 'label' | 'description' | 'isDisabled' | 'className'> {
  options: readonly Option<Id>[];
  value: Id | null;
  onChange: (id: Id) => void;
  /** The options mostly speak for themselves, so the label is hidden unless asked for. */
  showLabel?: boolean;
  /** Leaves the options' words to screen readers, where there is no room for them. */
  iconsOnly?: boolean;
}

export function SegmentedControl<Id extends string>({
  options,
  value,
  onChange,
  showLabel,
  iconsOnly,
  ...field
}: Props<Id>) {
  return (
    <RadioGroup {...rootProps(field)} orientation="horizontal" value={value} onChange={(id) => onChange(id as Id)}>
      <FieldFrame field={{ ...field, hideLabel: !showLabel }}>
        <div className={styles.segments}>
          {options.map(({ id, label, icon: Icon }) => (
            <RadioField key={id} value={id}>
              <RadioButton className={styles.segment}>
                {Icon && <Icon />}
                {iconsOnly ? <span className="visually-hidden">{label}</span> : label}
              </RadioButton>
            </RadioField>
          ))}
        </div>
      </FieldFrame>
    </RadioGroup>
  );
}
