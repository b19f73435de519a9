import { i18n } from '@/i18n';
import { ApiError } from './ApiError';

/** A sentence for the user about any failure. A feature words its own codes under `errors` in its namespace. */
export function describeError(error: unknown): string {
  if (!(error instanceof ApiError)) return i18n.t('errors.unknown');
  if (error.retryAfterSeconds) return describeWait(error.retryAfterSeconds);
  const [firstField] = Object.values(describeFieldErrors(error));
  return (
    firstField ??
    translate(error.details?.code, error.details) ??
    translate(error.code, error.details) ??
    i18n.t('errors.unknown')
  );
}

/** A sentence for each refused field, by its name: `title`, or `lines/0/amount` for a nested one. */
export function describeFieldErrors(error: unknown): Record<string, string> {
  const messages: Record<string, string> = {};
  for (const { path, code, params } of (error instanceof ApiError && error.details?.fields) || []) {
    const missing = params?.missingProperty;
    const name = [...path.split('/'), typeof missing === 'string' ? missing : ''].filter(Boolean).join('/');
    messages[name] ??= translate(code, params) ?? i18n.t('errors.invalid');
  }
  return messages;
}

function describeWait(seconds: number): string {
  const relative = new Intl.RelativeTimeFormat(i18n.language);
  const when = seconds < 60 ? relative.format(seconds, 'second') : relative.format(Math.ceil(seconds / 60), 'minute');
  return i18n.t('errors.retryLater', { when });
}

function translate(code: unknown, values: object | null | undefined): string | undefined {
  if (typeof code !== 'string') return undefined;
  const namespaces = Object.keys(i18n.getDataByLanguage(i18n.language) ?? {});
  const key = namespaces.map((namespace) => `${namespace}:errors.${code}`).find((candidate) => i18n.exists(candidate));
  return key && i18n.t(key, { defaultValue: '', replace: values ?? {} });
}
