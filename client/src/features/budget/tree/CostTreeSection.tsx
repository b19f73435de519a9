import type { CostTree } from '@cornerstone/contracts';
import { ChevronsDownUp, ChevronsUpDown, Printer } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ExportMenu } from '@/features/exports';
import { useSources } from '@/features/financing';
import { useIsPhone, useUrlState } from '@/lib';
import { IconButton, QueryView, SegmentedControl, Select } from '@/ui';
import { SearchField } from '@/ui/table';
import { GROUPINGS, useCostTree, type Grouping } from '../api';
import { lineIdsOf, searchTree } from './search';
import styles from './tree.module.css';
import { TreeTable } from './TreeTable';
import { useFolding } from './useFolding';
import { useGroupName } from './useGroupName';

/** All costs from one point of view, down to their lines and invoices. */
export function CostTreeSection() {
  const { t } = useTranslation('budget');
  const [by, setBy] = useUrlState('by', 'area', GROUPINGS);
  const query = useCostTree(by);
  // Asked for early, so that a line opens with its source filled in.
  useSources();
  const isPhone = useIsPhone();
  const Choice = isPhone ? Select : SegmentedControl;
  return (
    <section className={styles.section} aria-label={t('tree.title')}>
      <QueryView query={query}>
        {(loaded) => (
          <Costs {...loaded}>
            <Choice
              hideLabel
              label={t('tree.groupBy')}
              options={GROUPINGS.map((id) => ({ id, label: t(`tree.${isPhone ? 'groupedBy' : 'by'}.${id}`) }))}
              value={by}
              onChange={setBy}
            />
          </Costs>
        )}
      </QueryView>
    </section>
  );
}

function Costs({ tree, by, children }: { tree: CostTree; by: Grouping; children: ReactNode }) {
  const { t } = useTranslation('budget');
  const [typed, setSearch] = useUrlState('q', '');
  const search = typed.trim();
  const nameOf = useGroupName(by);
  const shown = useMemo(() => (search ? searchTree(tree, search, nameOf) : tree), [tree, search, nameOf]);
  const { allOpen, toggleAll, ...folding } = useFolding(shown, search);

  return (
    <>
      <div className={styles.toolbar}>
        {children}
        <SearchField value={typed} onChange={setSearch} />
        <IconButton
          label={t(allOpen ? 'tree.closeAll' : 'tree.openAll')}
          icon={allOpen ? ChevronsDownUp : ChevronsUpDown}
          onPress={toggleAll}
        />
        <IconButton className={styles.print} label={t('tree.print')} icon={Printer} onPress={() => print()} />
        <ExportMenu shown={{ kind: 'budget', ids: lineIdsOf(shown.groups) }} />
      </div>
      {folding.rows.length > 0 ? (
        <TreeTable
          {...folding}
          by={by}
          total={shown.total}
          totalLabel={search ? t('tree.totalFound', { search }) : t('tree.total')}
        />
      ) : (
        <p className={styles.remark}>{t('tree.noMatch')}</p>
      )}
      {by === 'source' && <p className={styles.remark}>{t('tree.sourceRemark')}</p>}
    </>
  );
}
