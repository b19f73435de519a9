import { useTranslation } from 'react-i18next';
import { parseNumber, useFormat } from '@/lib';
import type { Codec } from './codec';
import type { Controlled } from './Field';
import { InlineBox, TextBox, type TextBoxOptions } from './TextBox';
import { useInlineValue, type InlineProps } from './useInlineValue';
import { useTypedValue } from './useTypedValue';

interface Limits {
  min?: number;
  max?: number;
  /** The most decimal places allowed: by default none for a number and two for money. */
  decimals?: number;
}

type Props = TextBoxOptions & Controlled<number | null> & Limits;

export function NumberField(props: Props) {
  return <TextBox numeric inputMode={keyboardFor(props)} {...useTypedValue(useNumberCodec(props), props)} />;
}

export function InlineNumber(props: InlineProps<number> & Limits) {
  return <InlineBox numeric inputMode={keyboardFor(props)} {...useInlineValue(useNumberCodec(props), props).box} />;
}

export function MoneyField(props: Props) {
  return <TextBox numeric inputMode={keyboardFor(props)} {...useTypedValue(useMoneyCodec(props), props)} />;
}

export function InlineMoney(props: InlineProps<number> & Limits) {
  return <InlineBox numeric inputMode={keyboardFor(props)} {...useInlineValue(useMoneyCodec(props), props).box} />;
}

/** A phone's number pad may have no minus key. */
const keyboardFor = ({ min = 0 }: Limits) => (min < 0 ? 'text' : 'decimal');

function useNumberCodec({ min, max, decimals = 0 }: Limits): Codec<number> {
  const { t } = useTranslation();
  const format = useFormat();

  function problemWith(value: number): string | undefined {
    if (Number(value.toFixed(decimals)) !== value) {
      return decimals === 0 ? t('field.notWhole') : t('field.tooManyDecimals', { count: decimals });
    }
    if (min !== undefined && value < min) return t('errors.too_small', { min });
    if (max !== undefined && value > max) return t('errors.too_large', { max });
    return undefined;
  }

  return {
    write: (value) => format.number(value, { maximumFractionDigits: 10 }),
    // Without grouping, "3.000" visibly becomes either 3 or 3000.
    explain: (value) => format.number(value, { maximumFractionDigits: 10, useGrouping: false }),
    read(text) {
      const value = parseNumber(text, format.locale);
      if (value === undefined)
        return { problem: t('field.notANumber', { example: format.number(decimals ? 1234.5 : 12) }) };
      const problem = problemWith(value);
      return problem ? { problem } : { value };
    },
  };
}

function useMoneyCodec({ min, max, decimals = 2 }: Limits): Codec<number> {
  const { number, currency } = useFormat();
  const { read } = useNumberCodec({ min, max, decimals });
  const write = (amount: number) =>
    number(amount, {
      style: 'currency',
      currency,
      minimumFractionDigits: Math.min(2, decimals),
      maximumFractionDigits: decimals,
    });
  return { read, write, explain: write };
}
