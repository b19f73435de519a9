import type { Timeline } from '@cornerstone/contracts';
import { LocateFixed } from 'lucide-react';
import { useEffect, useEffectEvent, useId, useMemo, useRef, useState, type PointerEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from '@/ui';
import { EditHint } from './editing/EditHint';
import { EditLayer } from './editing/EditLayer';
import styles from './GanttChart.module.css';
import { ArrowLayer } from './layers/ArrowLayer';
import { BarLayer } from './layers/BarLayer';
import { GridLayer } from './layers/GridLayer';
import { LabelLayer } from './layers/LabelLayer';
import { RowLayer } from './layers/RowLayer';
import { TodayLayer } from './layers/TodayLayer';
import { Legend } from './Legend';
import { clipToChart, createLayout, HEADER_HEIGHT, linksIn, rowsIn } from './model/layout';
import { buildRowModel, type Row } from './model/rows';
import { NameColumn } from './NameColumn';
import { TimeHeader } from './TimeHeader';
import { useBarFocus } from './useBarFocus';
import { useChartScroll } from './useChartScroll';
import { useViewport } from './useViewport';
import { useZoom } from './useZoom';

interface Props {
  timeline: Timeline;
  selectedId: string | undefined;
  onOpen: (workItemId: string) => void;
}

/**
 * One scroller holds a grid of the plan's full size, so scrolling and the sticky header and names are the
 * browser's own. Only the part near the view is drawn, as one SVG of layers in the chart's coordinates.
 */
export function GanttChart({ timeline, selectedId, onOpen }: Props) {
  const { t } = useTranslation('gantt');
  const keysId = useId();
  const [zoom] = useZoom();
  const scroller = useRef<HTMLDivElement>(null);
  const viewport = useViewport(scroller);

  const model = useMemo(() => buildRowModel(timeline), [timeline]);
  const layout = createLayout(model.span, zoom, viewport.width);
  const height = Math.max(model.rows.length * layout.rowHeight, viewport.height - HEADER_HEIGHT);
  const area = clipToChart(viewport.area, layout.scale.width, height);
  const rows = rowsIn(layout, model.rows, area);

  const [hoveredIndex, setHoveredIndex] = useState(-1);
  const hovered = model.rows[hoveredIndex];
  const selected = model.rowsById.get(selectedId ?? '');
  const highlighted = hovered ?? selected;
  const scroll = useChartScroll(scroller, layout, model);
  const focus = useBarFocus(model, rows, (row) => {
    setHoveredIndex(row.index);
    scroll.showRow(row);
  });

  const showSelected = useEffectEvent(() => selected && scroll.showRow(selected));
  useEffect(() => showSelected(), [selected?.id, selected?.index, viewport.width]);

  function hover({ pointerType, clientY, currentTarget }: PointerEvent) {
    const y = clientY - currentTarget.getBoundingClientRect().top - HEADER_HEIGHT;
    if (pointerType === 'mouse') setHoveredIndex(Math.floor(y / layout.rowHeight));
  }

  const open = (row: Row) => onOpen(row.id);
  const size = { width: area.right - area.left, height: area.bottom - area.top };

  return (
    <div className={styles.chart}>
      <div ref={scroller} className={styles.scroller} onScroll={scroll.rememberPlace}>
        <div
          className={styles.grid}
          style={{
            '--names-width': `${layout.namesWidth}px`,
            gridTemplate: `${HEADER_HEIGHT}px ${height}px / ${layout.namesWidth}px ${layout.scale.width}px`,
          }}
          onPointerMove={hover}
          onPointerLeave={() => setHoveredIndex(-1)}
        >
          <div className={styles.corner}>
            <span>{t('names')}</span>
            <Button size="sm" icon={LocateFixed} onPress={scroll.showToday}>
              {t('today')}
            </Button>
          </div>
          <TimeHeader layout={layout} area={area} today={model.today} />
          <NameColumn layout={layout} rows={rows} hovered={hovered} selected={selected} onOpen={open} />
          <div className={styles.plot} onKeyDown={focus.onKeyDown} onBlur={() => setHoveredIndex(-1)}>
            <svg
              role="group"
              aria-label={t('chart')}
              aria-describedby={keysId}
              viewBox={`${area.left} ${area.top} ${size.width} ${size.height}`}
              style={{ left: area.left, top: area.top, ...size }}
            >
              <RowLayer layout={layout} area={area} hovered={hovered} selected={selected} />
              <GridLayer layout={layout} area={area} />
              <TodayLayer layout={layout} area={area} today={model.today} />
              <ArrowLayer layout={layout} links={linksIn(layout, model.links, area)} highlightedId={highlighted?.id} />
              <BarLayer layout={layout} {...focus.bars} selected={selected} onOpen={open} />
              <LabelLayer layout={layout} rows={rows} highlighted={highlighted} />
              <EditLayer
                {...{ scroller, timeline, model, layout, rows, hovered }}
                showRow={scroll.showRow}
                onOpen={open}
              />
            </svg>
          </div>
        </div>
      </div>
      <p id={keysId} hidden>
        {t('keys')}
      </p>
      <EditHint />
      <Legend />
    </div>
  );
}
