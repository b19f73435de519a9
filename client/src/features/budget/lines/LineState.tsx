import type { CostState } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Badge, type Tone } from '@/ui';
import type { LineCore } from '../api';

const TONES: Record<CostState, Tone> = {
  estimated: 'neutral',
  quoted: 'info',
  in_progress: 'accent',
  settled: 'success',
};

export function LineState({ line: { costState } }: { line: LineCore }) {
  const { t } = useTranslation('budget');
  return <Badge tone={TONES[costState]}>{t(`state.${costState}`)}</Badge>;
}
