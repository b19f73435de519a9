import type { ImportProblem } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { ApiError, describeError } from '@/lib';

/** Words a problem as the import does, else as a form would, else as the server did. */
export function useProblemText(fieldName: (field: string) => string = String) {
  const { t, i18n } = useTranslation();
  return ({ code, message, params }: ImportProblem): string => {
    const key = `importing:problems.${code}`;
    const values = { ...params, field: typeof params?.field === 'string' ? fieldName(params.field) : '' };
    const count = typeof params?.count === 'number' ? params.count : undefined;
    if (i18n.exists(key, { count })) return i18n.t(key, { defaultValue: '', count, replace: values });
    const ofForms = describeError(ApiError.atField('cell', code, params));
    return ofForms === t('errors.invalid') ? message : ofForms;
  };
}
