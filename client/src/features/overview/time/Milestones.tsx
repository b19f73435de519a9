import type { Timeline, TimelineMilestone } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useStanding } from '@/features/milestones';
import { useTimeline } from '@/features/workitems';
import { useFormat } from '@/lib';
import { LinkRow, LinkRows } from '@/ui';
import { CardView, Note } from '../frame/Card';

const MOST_ROWS = 3;

const expectedOn = ({ projectedDate, targetDate }: TimelineMilestone) => projectedDate ?? targetDate;

export function Milestones() {
  return <CardView query={useTimeline()}>{(timeline) => <Upcoming timeline={timeline} />}</CardView>;
}

function Upcoming({ timeline: { milestones } }: { timeline: Timeline }) {
  const { t } = useTranslation('overview');
  const format = useFormat();
  const standingOf = useStanding();
  const open = milestones.filter((one) => !one.isCompleted).sort((a, b) => expectedOn(a).localeCompare(expectedOn(b)));
  if (open.length === 0) return <Note>{t(milestones.length > 0 ? 'milestones.allReached' : 'milestones.none')}</Note>;
  return (
    <LinkRows>
      {open.slice(0, MOST_ROWS).map((milestone) => {
        const { words, tone } = standingOf(milestone);
        return (
          <LinkRow
            key={milestone.id}
            href={`/schedule/milestones/${milestone.id}`}
            title={milestone.title}
            figure={format.date(expectedOn(milestone))}
            detail={words}
            tone={tone}
          />
        );
      })}
    </LinkRows>
  );
}
