import type { Timeline } from '@cornerstone/contracts';
import { useEffect, useEffectEvent, useId, useRef, useState, type PointerEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { BaselineComparison, useComparedBaseline } from '@/features/baselines';
import { useIsPhone } from '@/lib';
import { Editing } from '@/ui';
import { Corner } from './Corner';
import { EditHint } from './editing/EditHint';
import { EditLayer } from './editing/EditLayer';
import styles from './GanttChart.module.css';
import { ArrowLayer } from './layers/ArrowLayer';
import { BarLayer } from './layers/BarLayer';
import { DayOffNames, DaysOffLayer } from './layers/DaysOffLayer';
import { GridLayer } from './layers/GridLayer';
import { LabelLayer } from './layers/LabelLayer';
import { RangeLayer } from './layers/RangeLayer';
import { RowLayer } from './layers/RowLayer';
import { TodayLayer } from './layers/TodayLayer';
import { Legend } from './Legend';
import { breaksBetween } from './model/daysOff';
import { clipToChart, createLayout, HEADER_HEIGHT, linksIn, rowsIn } from './model/layout';
import { isDrawn, type Row } from './model/rows';
import { NameColumn } from './NameColumn';
import { PrintedChart } from './print/PrintedChart';
import { TimeHeader } from './TimeHeader';
import { useBarFocus } from './useBarFocus';
import { useChartScroll } from './useChartScroll';
import { useGrouping, useLayers, useZoom } from './useChartView';
import { useDaysOff } from './useDaysOff';
import { useRowModel } from './useRowModel';
import { useViewport } from './useViewport';

/** The scale runs on past the last bar, and so do the holidays. */
const DAYS_AFTER = 365;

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
  const [grouping] = useGrouping();
  const isPhone = useIsPhone();
  const navigate = useNavigate();
  const scroller = useRef<HTMLDivElement>(null);
  const viewport = useViewport(scroller);

  const { model, folding } = useRowModel(timeline, useComparedBaseline().baseline);
  const layout = createLayout(model.span, zoom, viewport.width);
  const height = Math.max(model.rows.length * layout.rowHeight, viewport.height - HEADER_HEIGHT);
  const area = clipToChart(viewport.area, layout.scale.width, height);
  const rows = rowsIn(layout, model.rows, area);
  const dayOff = useDaysOff(timeline.calendar, model.span.start, model.span.end + DAYS_AFTER);
  const breaks = breaksBetween(dayOff, layout.scale, area.left, area.right);

  const [hoveredIndex, setHoveredIndex] = useState(-1);
  const hovered = model.rows[hoveredIndex];
  const selected = model.rowsById.get(selectedId ?? '');
  const highlighted = hovered ?? selected;
  const links = useLayers().isShown('links') ? model.links.filter((link) => isDrawn(link, highlighted)) : [];
  const scroll = useChartScroll(scroller, layout, model, grouping);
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

  function open(row: Row) {
    if (row.kind === 'work') onOpen(row.id);
    else if (row.kind === 'group') folding.toggle(row);
    else if (row.kind === 'milestone') void navigate(`/schedule/milestones/${row.milestone.id}`);
    else void navigate(`/schedule/purchases/${row.delivery.id}`);
  }

  const size = { width: area.right - area.left, height: area.bottom - area.top };

  return (
    <div className={styles.chart}>
      <BaselineComparison timeline={timeline} />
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
          <Corner folding={folding} onToday={scroll.showToday} />
          <TimeHeader layout={layout} area={area} today={model.today} />
          <NameColumn layout={layout} rows={rows} hovered={hovered} selected={selected} onOpen={open} />
          <div className={styles.plot} onKeyDown={focus.onKeyDown} onBlur={() => setHoveredIndex(-1)}>
            <DayOffNames layout={layout} breaks={breaks} />
            <svg
              role="group"
              aria-label={t('chart')}
              aria-describedby={keysId}
              viewBox={`${area.left} ${area.top} ${size.width} ${size.height}`}
              style={{ left: area.left, top: area.top, ...size }}
            >
              <DaysOffLayer layout={layout} area={area} breaks={breaks} />
              <RowLayer layout={layout} area={area} rows={rows} hovered={hovered} selected={selected} />
              <GridLayer layout={layout} area={area} />
              <TodayLayer layout={layout} area={area} today={model.today} />
              <RangeLayer layout={layout} rows={rows} />
              <ArrowLayer layout={layout} links={linksIn(layout, links, area)} highlightedId={highlighted?.id} />
              <BarLayer layout={layout} {...focus.bars} selected={selected} onOpen={open} />
              <LabelLayer layout={layout} rows={rows} datesOnly={isPhone} highlighted={highlighted} />
              <Editing>
                <EditLayer
                  {...{ scroller, timeline, model, layout, rows, hovered }}
                  showRow={scroll.showRow}
                  onOpen={open}
                />
              </Editing>
            </svg>
          </div>
        </div>
      </div>
      <p id={keysId} hidden>
        {t('keys')}
      </p>
      <Editing>
        <EditHint />
      </Editing>
      <Legend rows={model.rows} />
      <PrintedChart model={model} links={links} dayOff={dayOff} />
    </div>
  );
}
