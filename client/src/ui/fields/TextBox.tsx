import clsx from 'clsx';
import type { FocusEvent, KeyboardEvent, ReactNode, Ref } from 'react';
import { Input, TextArea, TextField, type TextFieldProps } from 'react-aria-components';
import { useIsReadOnly } from '../readOnly';
import { FieldFrame, rootProps, type FieldProps } from './Field';
import styles from './Field.module.css';
import { ValueText } from './ValueText';

export interface TextBoxOptions extends FieldProps, Pick<TextFieldProps, 'type' | 'inputMode' | 'autoComplete'> {
  multiline?: boolean;
  /** A unit or a button at the end of the box. */
  suffix?: ReactNode;
  inputRef?: Ref<HTMLInputElement>;
  onKeyDown?: (event: KeyboardEvent) => void;
  onBlur?: (event: FocusEvent) => void;
}

interface Props extends TextBoxOptions {
  text: string;
  onTextChange: (text: string) => void;
  reading?: string;
  numeric?: boolean;
}

/** The look of every field that is typed into. Always a text input: a number input would obey the mouse wheel. */
export function TextBox({
  text,
  onTextChange,
  reading,
  numeric,
  multiline,
  suffix,
  inputRef,
  onKeyDown,
  onBlur,
  type,
  inputMode,
  autoComplete = 'off',
  ...field
}: Props) {
  const input = {
    className: clsx(styles.input, numeric && styles.numeric),
    placeholder: field.placeholder,
    onKeyDown,
    onBlur,
  };
  return (
    <TextField
      {...rootProps(field)}
      type={type}
      inputMode={inputMode}
      autoComplete={autoComplete}
      value={text}
      onChange={onTextChange}
    >
      <FieldFrame field={field} reading={reading}>
        <div className={styles.box}>
          {multiline ? <TextArea {...input} rows={3} /> : <Input {...input} ref={inputRef} />}
          {suffix && <span className={styles.suffix}>{suffix}</span>}
        </div>
      </FieldFrame>
    </TextField>
  );
}

/** The box of a field that saves by itself. */
export function InlineBox(props: Props) {
  return useIsReadOnly() ? <ValueText {...props} /> : <TextBox {...props} />;
}
