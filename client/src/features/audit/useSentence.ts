import type { AuditEntry } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';

/** An action that the contract gains fails to compile here until it has its sentence. */
export function useSentence() {
  const { t } = useTranslation(['audit', 'people']);
  const roles: Record<string, { name: string } | undefined> = t('people:roles', { returnObjects: true });
  const faults: Record<string, string | undefined> = t('faults', { returnObjects: true });
  return ({ action, actor, subject, detail }: AuditEntry): string =>
    t(`actions.${action}`, {
      actor: actor?.displayName ?? t('server'),
      subject: subject?.displayName ?? t('unknownAccount'),
      detail,
      fault: faults[detail ?? ''] ?? detail,
      role: roles[detail ?? '']?.name ?? detail,
    });
}
