import { CornerDownRight, Plus, X } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { afterLast, inTreeOrder, moveTo, useAreas, useProjectChanges, type PlacedArea } from '@/features/project';
import { IconButton, MenuItem, QueryView, Section, useTrash } from '@/ui';
import { AddEntry } from './AddEntry';
import { EntryRow } from './EntryRow';
import styles from './lists.module.css';
import { MoveAreaDialog } from './MoveAreaDialog';

export function AreasSection() {
  const { t } = useTranslation('settings');
  const { addArea } = useProjectChanges();
  return (
    <Section title={t('areas.title')} description={t('areas.hint')}>
      <QueryView query={useAreas()}>
        {(loaded) => {
          const areas = inTreeOrder(loaded);
          return (
            <>
              <Branches areas={areas} parentId={null} />
              <AddEntry label={t('areas.new')} onAdd={(name) => addArea({ name, sortOrder: afterLast(areas) })} />
            </>
          );
        }}
      </QueryView>
    </Section>
  );
}

function Branches({ areas, parentId }: { areas: PlacedArea[]; parentId: string | null }) {
  const siblings = areas.filter((area) => area.parentId === parentId);
  return (
    siblings.length > 0 && (
      <ul className={parentId ? undefined : styles.list}>
        {siblings.map((area) => (
          <Branch key={area.id} area={area} siblings={siblings} areas={areas} />
        ))}
      </ul>
    )
  );
}

function Branch({ area, siblings, areas }: { area: PlacedArea; siblings: PlacedArea[]; areas: PlacedArea[] }) {
  const { t } = useTranslation('settings');
  const { addArea, updateArea, reorderAreas, removeArea } = useProjectChanges();
  const [isAdding, setAdding] = useState(false);
  const [isMoving, setMoving] = useState(false);
  const { offerUndo } = useTrash();
  const { id, name, color } = area;
  const inside = areas.filter(({ ancestors }) => ancestors.some((ancestor) => ancestor.id === id));

  async function removeWithUndo() {
    await removeArea(id);
    offerUndo(
      inside.length > 0 ? t('areas.deleted', { name, count: inside.length }) : t('entry.deleted', { name }),
      id,
    );
  }

  return (
    <li>
      <EntryRow
        name={name}
        color={color}
        index={siblings.indexOf(area)}
        count={siblings.length}
        onChange={(change) => updateArea(id, change)}
        onMove={(to) => reorderAreas(moveTo(siblings, area, to))}
        onDelete={removeWithUndo}
        action={
          <IconButton
            size="sm"
            icon={isAdding ? X : Plus}
            label={t('areas.addInside', { name })}
            aria-expanded={isAdding}
            onPress={() => setAdding(!isAdding)}
          />
        }
      >
        <MenuItem icon={CornerDownRight} onAction={() => setMoving(true)}>
          {t('areas.moveTo')}
        </MenuItem>
      </EntryRow>
      <div className={styles.inside}>
        <Branches areas={areas} parentId={id} />
        {isAdding && (
          <AddEntry
            label={t('areas.newInside', { name })}
            onAdd={(typed) => addArea({ name: typed, parentId: id, sortOrder: afterLast(inside) })}
            onClose={() => setAdding(false)}
          />
        )}
      </div>
      {isMoving && (
        <MoveAreaDialog
          area={area}
          places={areas.filter((other) => other !== area && !inside.includes(other))}
          onClose={() => setMoving(false)}
        />
      )}
    </li>
  );
}
