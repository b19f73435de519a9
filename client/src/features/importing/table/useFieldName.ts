import type { TablePreview } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';

/** A field is called as an export's header calls it. */
export function useFieldName({ fields }: Pick<TablePreview, 'fields'>) {
  const { i18n } = useTranslation();
  const language = i18n.language.startsWith('de') ? 'de' : 'en';
  return (name: string) => fields.find((field) => field.name === name)?.[language] ?? name;
}
