import type { WorkSummary } from '@cornerstone/contracts';
import { Check, Play } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Button, toast } from '@/ui';
import { useSetStatus } from './api';

/** Reports the next step of a work item in one tap. */
export function StatusButton({ item: { id, title, status } }: { item: Pick<WorkSummary, 'id' | 'title' | 'status'> }) {
  const { t } = useTranslation('contractor');
  const setStatus = useSetStatus();
  if (status === 'completed') return null;
  const next = status === 'not_started' ? 'in_progress' : 'completed';

  async function report() {
    await setStatus(id, next);
    toast.undo(t(`reported.${next}`, { title }), () => setStatus(id, status));
  }

  return (
    <Button
      variant={next === 'completed' ? 'primary' : 'secondary'}
      icon={next === 'completed' ? Check : Play}
      aria-label={`${t(`report.${next}`)}: ${title}`}
      onPress={report}
    >
      {t(`report.${next}`)}
    </Button>
  );
}
