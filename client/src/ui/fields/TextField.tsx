import { Eye, EyeOff } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { IconButton } from '../Button';
import type { Codec } from './codec';
import type { Controlled } from './Field';
import { useFormError } from './formContext';
import { InlineBox, TextBox, type TextBoxOptions } from './TextBox';
import { useInlineValue, type InlineProps } from './useInlineValue';

type Props = TextBoxOptions & Controlled<string>;

export function TextField({ value, onChange, ...field }: Props) {
  const { t } = useTranslation();
  const formError = useFormError(
    field.name,
    value,
    field.isRequired && !value.trim() ? t('errors.required') : undefined,
  );
  return <TextBox {...field} text={value} onTextChange={onChange} error={field.error ?? formError} />;
}

export function PasswordField(props: Props & { autoComplete: 'current-password' | 'new-password' }) {
  const { t } = useTranslation();
  const [isShown, setShown] = useState(false);
  const toggle = (
    <IconButton
      size="sm"
      icon={isShown ? EyeOff : Eye}
      label={t(isShown ? 'field.hidePassword' : 'field.showPassword')}
      onPress={() => setShown(!isShown)}
    />
  );
  return <TextField isRequired {...props} type={isShown ? 'text' : 'password'} suffix={toggle} />;
}

const plainText: Codec<string> = { write: (text) => text, read: (text) => ({ value: text }) };

/** Saves the trimmed text, or null for none. */
export function InlineText(props: InlineProps<string>) {
  return <InlineBox {...useInlineValue(plainText, props).box} />;
}
