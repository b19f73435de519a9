import clsx from 'clsx';
import { ChevronDown } from 'lucide-react';
import { Select as AriaSelect, Button, ListBox, ListBoxItem, Popover, SelectValue } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import popover from '../Popover.module.css';
import { useIsReadOnly } from '../readOnly';
import { FieldFrame, rootProps, type FieldProps, type Saving } from './Field';
import styles from './Field.module.css';
import { useFormError } from './formContext';
import { OptionContent, type Option } from './Options';
import { useSave } from './useSave';
import { ValueText } from './ValueText';

interface Props<Id extends string> extends FieldProps {
  options: readonly Option<Id>[];
  value: Id | null;
  onChange: (id: Id) => void;
}

/** One of a few fixed choices. For records, which may be many, use a `Picker`. */
export function Select<Id extends string>({ options, value, onChange, ...props }: Props<Id>) {
  const { t } = useTranslation();
  const formError = useFormError(
    props.name,
    value,
    props.isRequired && value === null ? t('errors.invalid_choice') : undefined,
  );
  const field = { ...props, error: props.error ?? formError };
  return (
    <AriaSelect
      {...rootProps(field)}
      placeholder={field.placeholder ?? t('field.choose')}
      value={value}
      onChange={(id) => onChange(id as Id)}
    >
      <FieldFrame field={field}>
        <Button className={clsx(styles.box, styles.select)}>
          <SelectValue className={styles.selected}>
            {({ isPlaceholder, defaultChildren, selectedText }) => (isPlaceholder ? defaultChildren : selectedText)}
          </SelectValue>
          <ChevronDown className={styles.chevron} />
        </Button>
      </FieldFrame>
      <Popover offset={4} className={popover.popover}>
        <ListBox className={popover.list}>
          {options.map((option) => (
            <ListBoxItem key={option.id} id={option.id} textValue={option.label} className={popover.item}>
              <OptionContent option={option} isChosen={option.id === value} />
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </AriaSelect>
  );
}

export function InlineSelect<Id extends string>({
  value,
  onSave,
  ...props
}: Omit<Props<Id>, 'onChange'> & Saving<Id | null, Id>) {
  const { save, pending, error, isSaved } = useSave(props.label, onSave);
  if (useIsReadOnly()) return <ValueText {...props} text={props.options.find(({ id }) => id === value)?.label} />;
  return (
    <Select
      {...props}
      value={pending ? pending.value : value}
      onChange={(id) => void save(id)}
      error={props.error ?? error}
      isSaved={isSaved}
    />
  );
}
