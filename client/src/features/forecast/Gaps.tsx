import type { Gap } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Editing, Notice, Stack } from '@/ui';

export const REMEDIES: Record<Gap, string> = {
  no_work: '/schedule?view=list#add',
  few_durations: '/schedule?view=list',
  few_links: '/schedule?view=chart',
  no_costs: '/budget?dialog=cost',
  no_funds: '/budget?dialog=funds',
};

/** Where the forecast says less than it seems to. */
export function Gaps({ gaps }: { gaps: Gap[] }) {
  const { t } = useTranslation('forecast');
  if (gaps.length === 0) return null;
  return (
    <Stack gap={2}>
      {gaps.map((gap) => (
        <Notice key={gap} tone={gap.startsWith('few') ? 'warning' : 'info'}>
          {t(`gaps.${gap}.text`)}{' '}
          <Editing>
            <Link to={REMEDIES[gap]}>{t(`gaps.${gap}.action`)}</Link>
          </Editing>
        </Notice>
      ))}
    </Stack>
  );
}
