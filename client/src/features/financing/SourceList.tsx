import type { Source } from '@cornerstone/contracts';
import { HandCoins, TriangleAlert } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useFormat, useRecordRoute } from '@/lib';
import { Badge, Summary, SummaryList } from '@/ui';
import { SourceFigures } from './SourceFigures';
import { claimableFrom, hasLimit, shortfallOf } from './standing';
import { useSourceName } from './useWords';

export const FINANCING_PATH = '/budget/financing';

export function SourceList({ label, sources }: { label: string; sources: Source[] }) {
  const { t } = useTranslation('financing');
  const { money } = useFormat();
  const nameOf = useSourceName();
  const { hrefOf, openId } = useRecordRoute(FINANCING_PATH);
  const describe = (source: Source) =>
    [
      source.isDiscretionary ? t('discretionary.short') : t(`type.${source.sourceType}`),
      ...(hasLimit(source) ? [money(source.totalAmount)] : []),
    ].join(' · ');

  return (
    <SummaryList label={label}>
      {sources.map((source) => (
        <Summary
          key={source.id}
          name={nameOf(source)}
          to={hrefOf(source.id)}
          isOpen={source.id === openId}
          description={describe(source)}
          badges={<Signs source={source} />}
        >
          <SourceFigures source={source} />
        </Summary>
      ))}
    </SummaryList>
  );
}

function Signs({ source }: { source: Source }) {
  const { t } = useTranslation('financing');
  const { money } = useFormat();
  const shortfall = shortfallOf(source);
  const claimable = claimableFrom(source);
  return (
    <>
      {source.status !== 'active' && <Badge>{t(`status.${source.status}`)}</Badge>}
      {shortfall && (
        <Badge tone={shortfall.kind === 'overdrawn' ? 'danger' : 'warning'} icon={TriangleAlert}>
          {t(`sign.${shortfall.kind}`, { amount: money(shortfall.amount) })}
        </Badge>
      )}
      {claimable > 0 && (
        <Badge tone="accent" icon={HandCoins}>
          {t('sign.claimable', { amount: money(claimable) })}
        </Badge>
      )}
    </>
  );
}
