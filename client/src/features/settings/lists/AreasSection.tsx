import { CornerDownRight, Plus, X } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { afterLast, inTreeOrder, moveTo, useAreas, useProjectChanges, type PlacedArea } from '@/features/project';
import { ConfirmDialog, IconButton, MenuItem, QueryView, Section, toast } from '@/ui';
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
  const { t } = useTranslation(['settings', 'common']);
  const { addArea, updateArea, reorderAreas, removeArea } = useProjectChanges();
  const [isAdding, setAdding] = useState(false);
  const [dialog, setDialog] = useState<'move' | 'delete'>();
  const { id, name, parentId, color, description, sortOrder } = area;
  const inside = areas.filter(({ ancestors }) => ancestors.some((ancestor) => ancestor.id === id));
  const close = () => setDialog(undefined);

  async function removeWithUndo() {
    await removeArea(id);
    toast.undo(t('entry.deleted', { name }), () => addArea({ name, parentId, color, description, sortOrder }));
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
        onDelete={inside.length > 0 ? () => setDialog('delete') : removeWithUndo}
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
        <MenuItem icon={CornerDownRight} onAction={() => setDialog('move')}>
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
      {dialog === 'move' && (
        <MoveAreaDialog
          area={area}
          places={areas.filter((other) => other !== area && !inside.includes(other))}
          onClose={close}
        />
      )}
      {dialog === 'delete' && (
        <ConfirmDialog
          title={t('areas.deleteTitle', { name })}
          confirmLabel={t('common:actions.delete')}
          onConfirm={() => removeArea(id)}
          onClose={close}
        >
          {t('areas.deleteText', { count: inside.length })}
        </ConfirmDialog>
      )}
    </li>
  );
}
