import type { SubsidyProgram } from '@cornerstone/contracts';
import { BadgePercent } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { recordPath, useFormat } from '@/lib';
import { RecordLinks } from '@/ui';
import { useGrantChanges, useGrants, type Item } from './api';
import { useGrantWords } from './useGrantWords';

/** The grants in the panel of a work item or a purchase. A house without any is spared the section. */
export function GrantSection({ item }: { item: Item }) {
  const { t } = useTranslation('grants');
  const { money } = useFormat();
  const { terms } = useGrantWords();
  const { link, unlink } = useGrantChanges();
  const grants = useGrants().data ?? [];
  const shareOf = ({ items }: SubsidyProgram) =>
    items.find(({ type, id }) => type === item.type && id === item.id)?.payback;

  function describe(grant: SubsidyProgram) {
    if (grant.applicationStatus === 'rejected') return t('status.rejected');
    const amount = money(shareOf(grant)?.expected ?? 0);
    return grant.excess.expected > 0 ? t('section.beforeCap', { amount }) : amount;
  }

  const options = grants
    .filter((grant) => !shareOf(grant) && grant.applicationStatus !== 'rejected')
    .map((grant) => ({ id: grant.id, label: grant.name, description: terms(grant) }));

  return (
    grants.length > 0 && (
      <RecordLinks
        title={t('title')}
        records={grants.filter(shareOf).map((grant) => ({
          id: grant.id,
          name: grant.name,
          to: recordPath('subsidy_program', grant.id),
          icon: <BadgePercent />,
          detail: describe(grant),
        }))}
        editing={{
          label: t('section.add'),
          choices: { options },
          link: (id) => link(item, id),
          unlink: (id) => unlink(item, id),
        }}
      />
    )
  );
}
