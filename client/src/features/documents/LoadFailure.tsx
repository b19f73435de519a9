import type { PaperlessStatus } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { describeError } from '@/lib';
import { Button, Notice, Row } from '@/ui';

interface Props {
  query: { error: unknown; refetch: () => unknown };
  /** What an answer that did arrive says about Paperless-ngx. */
  trouble?: PaperlessStatus['trouble'];
}

/** Says that documents are missing from a list, and why. Nothing while all is well. */
export function LoadFailure({ query, trouble }: Props) {
  const { t } = useTranslation(['documents', 'common']);
  if (!query.error && !trouble) return null;
  return (
    <Notice tone="warning">
      <Row justify="space-between">
        <span>{trouble && !query.error ? t(`errors.${trouble}`) : describeError(query.error)}</span>
        <Button size="sm" onPress={() => query.refetch()}>
          {t('common:actions.retry')}
        </Button>
      </Row>
    </Notice>
  );
}
