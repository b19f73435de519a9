import type { Defect } from '@cornerstone/contracts';
import { Mail, Printer } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { ExportMenu } from '@/features/exports';
import { areaPath, inTreeOrder, useAreas, useSettings } from '@/features/project';
import { matchesSearch, today, useFormat, useIsPhone, useUrlState } from '@/lib';
import { Button, Checkbox, Editing, EmptyState, IconButton, Section, SegmentedControl } from '@/ui';
import { SearchField } from '@/ui/table';
import styles from '../defects.module.css';
import { awaitsRepair, isOpen } from '../status';
import { DefectRow } from './DefectRow';
import { GROUPINGS, groupsOf } from './groups';

const searchTextOf = ({ number, title, description, area, vendor }: Defect) =>
  [number, title, description, area && areaPath(area), vendor?.name].join(' ');

export function DefectList({ defects, onNotice }: { defects: Defect[]; onNotice: (vendorId: string) => void }) {
  const { t, i18n } = useTranslation('defects');
  const { date } = useFormat();
  const isPhone = useIsPhone();
  const { data: areas = [] } = useAreas();
  const { data: settings } = useSettings();
  const [by, setBy] = useUrlState('by', 'area', GROUPINGS);
  const [show, setShow] = useUrlState('show', 'open', ['open', 'all']);
  const [search, setSearch] = useUrlState('q', '');
  const closed = defects.filter((defect) => !isOpen(defect)).length;
  const shown = defects.filter(
    (defect) => (show === 'all' || isOpen(defect)) && matchesSearch(searchTextOf(defect), search),
  );
  const areaIds = inTreeOrder(areas).map(({ id }) => id);
  const groups = groupsOf(shown, by, areaIds, i18n.language);

  return (
    <>
      <div className={`${styles.toolbar} no-print`}>
        <SegmentedControl
          label={t('by.label')}
          options={GROUPINGS.map((id) => ({ id, label: t(`by.${id}`) }))}
          value={by}
          onChange={setBy}
        />
        <SearchField value={search} onChange={setSearch} />
        {closed > 0 && (
          <Checkbox
            label={t('showClosed', { count: closed })}
            value={show === 'all'}
            onChange={(all) => setShow(all ? 'all' : 'open')}
          />
        )}
        <div className={styles.end}>
          {!isPhone && <IconButton icon={Printer} label={t('print')} onPress={() => print()} />}
          <ExportMenu shown={{ kind: 'defects', ids: groups.flatMap((group) => group.defects.map(({ id }) => id)) }} />
        </div>
      </div>
      <p className={styles.printed}>
        {[settings?.projectName, date(today()), search && t('searched', { search })].filter(Boolean).join(' · ')}
      </p>
      {shown.length === 0 && search && <EmptyState title={t('noMatch')} />}
      {groups.map(({ id, defects: members }) => {
        const [{ area, vendor }] = members;
        return (
          <Section
            key={id}
            title={(by === 'area' ? area && areaPath(area) : vendor?.name) ?? t(`without.${by}`)}
            actions={
              by === 'vendor' &&
              id !== null &&
              members.some(awaitsRepair) && (
                <Editing>
                  <Button size="sm" variant="ghost" icon={Mail} onPress={() => onNotice(id)}>
                    {t('notice.write')}
                  </Button>
                </Editing>
              )
            }
          >
            <ul className={styles.rows}>
              {members.map((defect) => (
                <DefectRow key={defect.id} defect={defect} by={by} />
              ))}
            </ul>
          </Section>
        );
      })}
    </>
  );
}
