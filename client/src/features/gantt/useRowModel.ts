import type { Baseline, Timeline } from '@cornerstone/contracts';
import { useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useLabelName } from '@/features/project';
import { buildRowModel, type GroupRow } from './model/rows';
import { useGrouping, useLayers } from './useChartView';

/** The rows as the user has chosen to see them, and the means to fold their groups. */
export function useRowModel(timeline: Timeline, baseline: Baseline | undefined) {
  const { t } = useTranslation('gantt');
  const tradeName = useLabelName();
  const [by] = useGrouping();
  const { isShown } = useLayers();
  const [milestones, deliveries, float] = [isShown('milestones'), isShown('deliveries'), isShown('float')];
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());

  const model = useMemo(() => {
    const options = { milestones, deliveries, float, baseline: baseline?.items };
    if (by === 'none') return buildRowModel(timeline, options);
    const names = { milestone: t('layers.milestones'), delivery: t('layers.deliveries'), rest: t(`group.rest.${by}`) };
    return buildRowModel(timeline, { ...options, groups: { by, collapsed, names, tradeName } });
  }, [timeline, milestones, deliveries, float, baseline, by, collapsed, tradeName, t]);

  const groups = useMemo(() => model.rows.filter((row) => row.kind === 'group'), [model]);
  const areAllCollapsed = groups.every((group) => group.isCollapsed);

  function toggle({ id, isCollapsed }: GroupRow) {
    setCollapsed(new Set(isCollapsed ? [...collapsed].filter((other) => other !== id) : [...collapsed, id]));
  }
  const toggleAll = () => setCollapsed(new Set(areAllCollapsed ? [] : groups.map((group) => group.id)));

  return { model, folding: { hasGroups: groups.length > 0, areAllCollapsed, toggle, toggleAll } };
}

export type Folding = ReturnType<typeof useRowModel>['folding'];
