import { ChevronsDownUp, ChevronsUpDown, LocateFixed } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Button, IconButton } from '@/ui';
import styles from './GanttChart.module.css';
import type { Folding } from './useRowModel';

/** Where the header meets the names. */
export function Corner({ folding, onToday }: { folding: Folding; onToday: () => void }) {
  const { t } = useTranslation('gantt');
  return (
    <div className={styles.corner}>
      <span>{t('names')}</span>
      {folding.hasGroups && (
        <IconButton
          size="sm"
          icon={folding.areAllCollapsed ? ChevronsUpDown : ChevronsDownUp}
          label={t(folding.areAllCollapsed ? 'group.expandAll' : 'group.collapseAll')}
          onPress={folding.toggleAll}
        />
      )}
      <Button size="sm" icon={LocateFixed} onPress={onToday}>
        {t('today')}
      </Button>
    </div>
  );
}
