import { useTranslation } from 'react-i18next';
import { parseDate, today, useFormat } from '@/lib';
import { useIsReadOnly } from '../readOnly';
import { CalendarButton } from './CalendarButton';
import { writeText, type Codec } from './codec';
import type { Controlled } from './Field';
import { TextBox, type TextBoxOptions } from './TextBox';
import { useInlineValue, type InlineProps } from './useInlineValue';
import { useTypedValue } from './useTypedValue';
import { ValueText } from './ValueText';

/** A `YYYY-MM-DD` date, typed or pasted as one text in any usual form, or picked from a calendar. */
export function DateField(props: TextBoxOptions & Controlled<string | null>) {
  const codec = useDateCodec();
  const box = useTypedValue(codec, props);
  return (
    <TextBox
      {...box}
      suffix={<CalendarButton field={props} onPick={(date) => box.onTextChange(writeText(codec, date))} />}
    />
  );
}

export function InlineDate(props: InlineProps<string>) {
  const codec = useDateCodec();
  const { box, enter } = useInlineValue(codec, props);
  if (useIsReadOnly()) return <ValueText {...box} />;
  return (
    <TextBox {...box} suffix={<CalendarButton field={props} onPick={(date) => enter(writeText(codec, date))} />} />
  );
}

function useDateCodec(): Codec<string> {
  const { t } = useTranslation();
  const format = useFormat();
  return {
    write: (date) => format.date(date),
    explain: (date) => format.date(date, 'weekday'),
    read(text) {
      const value = parseDate(text, format.locale);
      return value ? { value } : { problem: t('field.notADate', { example: format.date(today()) }) };
    },
  };
}
