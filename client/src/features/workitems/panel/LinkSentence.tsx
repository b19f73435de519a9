import type { Dependency } from '@cornerstone/contracts';
import type { ReactNode } from 'react';
import { Trans, useTranslation } from 'react-i18next';

/** The side of a work item on which the other one stands. */
export type Side = 'predecessors' | 'successors';

interface Props {
  side: Side;
  link: Pick<Dependency, 'dependencyType' | 'leadLagDays' | 'lagElapsed'>;
  /** Names the other item. */
  children: ReactNode;
}

/** A dependency in plain words: "Starts 2 days after Screed ends". */
export function LinkSentence({ side, link: { dependencyType, leadLagDays, lagElapsed }, children }: Props) {
  const { t } = useTranslation('workitems');
  const offset =
    leadLagDays === 0
      ? t('links.offset.none')
      : t(leadLagDays > 0 ? 'links.offset.lag' : 'links.offset.lead', {
          count: Math.abs(leadLagDays),
          context: lagElapsed ? 'elapsed' : undefined,
        });
  return (
    <Trans
      t={t}
      i18nKey={`links.${side}.${dependencyType}`}
      values={{ offset }}
      components={{ item: <Verbatim content={children} /> }}
    />
  );
}

/** Keeps a title away from `Trans`, which would read markup and placeholders in it. */
const Verbatim = ({ content }: { content: ReactNode }) => content;
