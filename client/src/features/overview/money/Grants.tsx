import type { SubsidyProgram } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { today, useFormat } from '@/lib';
import { toDay } from '@/lib/days';
import { CardView, Note } from '../frame/Card';
import { Row, Rows } from '../frame/Rows';
import { useGrants } from './api';

const MOST_ROWS = 4;
const WARNING_DAYS = 30;
/** What the owner still has to act on comes first. Rejected grants are left out. */
const STATUSES = ['eligible', 'applied', 'approved', 'received'] as const;

export function Grants() {
  return <CardView query={useGrants()}>{(grants) => <GrantList grants={grants} />}</CardView>;
}

function GrantList({ grants }: { grants: SubsidyProgram[] }) {
  const { t } = useTranslation('overview');
  const format = useFormat();
  const rows = STATUSES.flatMap((status) =>
    grants.filter((grant) => grant.applicationStatus === status).map((grant) => ({ ...grant, status })),
  );
  if (rows.length === 0) return <Note>{t('grants.none')}</Note>;

  function standingOf({ status, applicationDeadline: deadline }: (typeof rows)[number]) {
    if (status !== 'eligible' || !deadline) return { detail: t(`grants.${status}`) };
    const daysLeft = toDay(deadline) - toDay(today());
    const date = format.date(deadline);
    if (daysLeft < 0) return { detail: t('grants.missed', { date }), tone: 'danger' } as const;
    return { detail: t('grants.applyBy', { date }), tone: daysLeft <= WARNING_DAYS ? 'warning' : 'neutral' } as const;
  }

  return (
    <Rows>
      {rows.slice(0, MOST_ROWS).map((grant) => (
        <Row
          key={grant.id}
          href={`/budget/grants/${grant.id}`}
          title={grant.name}
          figure={format.money(grant.payback.expected)}
          {...standingOf(grant)}
        />
      ))}
    </Rows>
  );
}
