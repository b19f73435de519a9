import type { SubsidyProgram } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { deadlineOf, useGrants } from '@/features/grants';
import { today, useFormat } from '@/lib';
import { LinkRow, LinkRows } from '@/ui';
import { useIsAtTheHead } from '../attention/api';
import { CardView, Note } from '../frame/Card';

const MOST_ROWS = 4;
const TONES = { missed: 'danger', soon: 'warning', later: 'neutral' } as const;
/** What the owner still has to act on comes first. Rejected grants are left out. */
const STATUSES = ['eligible', 'applied', 'approved', 'received'] as const;

export function Grants() {
  return <CardView query={useGrants()}>{(grants) => <GrantList grants={grants} />}</CardView>;
}

function GrantList({ grants }: { grants: SubsidyProgram[] }) {
  const { t } = useTranslation('overview');
  const format = useFormat();
  const isAtTheHead = useIsAtTheHead();
  const rows = STATUSES.flatMap((status) =>
    grants.filter((grant) => grant.applicationStatus === status).map((grant) => ({ ...grant, status })),
  );
  if (rows.length === 0) return <Note>{t('grants.none')}</Note>;

  function standingOf(grant: (typeof rows)[number]) {
    const deadline = deadlineOf(grant, today());
    if (!deadline || isAtTheHead(grant.id)) return { detail: t(`grants.${grant.status}`) };
    const { date, urgency } = deadline;
    const key = urgency === 'missed' ? 'grants.missed' : 'grants.applyBy';
    return { detail: t(key, { date: format.date(date) }), tone: TONES[urgency] };
  }

  return (
    <LinkRows>
      {rows.slice(0, MOST_ROWS).map((grant) => (
        <LinkRow
          key={grant.id}
          href={`/budget/grants/${grant.id}`}
          title={grant.name}
          figure={format.money(grant.payback.expected)}
          {...standingOf(grant)}
        />
      ))}
    </LinkRows>
  );
}
