import { useTranslation } from 'react-i18next';
import { useFormat, useIsPrinting } from '@/lib';
import { toIsoDate } from '@/lib/days';
import { ArrowLayer } from '../layers/ArrowLayer';
import { DaysOffLayer } from '../layers/DaysOffLayer';
import { GridLayer } from '../layers/GridLayer';
import { LabelLayer } from '../layers/LabelLayer';
import { RangeLayer } from '../layers/RangeLayer';
import { RowMark } from '../layers/RowMark';
import { TodayLayer } from '../layers/TodayLayer';
import { Legend } from '../Legend';
import { breaksBetween, type DayOff } from '../model/daysOff';
import { barBox, createPaperLayout, linksIn, rowsIn } from '../model/layout';
import type { Link, RowModel } from '../model/rows';
import { RowName } from '../NameColumn';
import { TimeHeader } from '../TimeHeader';
import styles from './PrintedChart.module.css';

/** A page can break between any two strips. */
const ROWS_PER_STRIP = 3;

interface Props {
  model: RowModel;
  links: Link[];
  dayOff: DayOff;
}

/** All rows across the width of a landscape page. They exist only while printing, as there may be thousands. */
export function PrintedChart(props: Props) {
  return <div className={styles.paper}>{useIsPrinting() && <Sheet {...props} />}</div>;
}

/** A table, because browsers repeat its head and foot on every page, whatever the size of the paper. */
function Sheet({ model, links, dayOff }: Props) {
  const { t } = useTranslation('gantt');
  const format = useFormat();
  const layout = createPaperLayout(model.span);
  const { rowHeight, viewWidth: width } = layout;
  const breaks = breaksBetween(dayOff, layout.scale, 0, width);
  const strip = (n: number) => ({
    left: 0,
    right: width,
    top: n * ROWS_PER_STRIP * rowHeight,
    bottom: Math.min((n + 1) * ROWS_PER_STRIP, model.rows.length) * rowHeight,
  });
  const strips = Array.from({ length: Math.ceil(model.rows.length / ROWS_PER_STRIP) }, (_, n) => strip(n));

  return (
    <table style={{ width: layout.namesWidth + width }}>
      <thead>
        <tr>
          <th style={{ width: layout.namesWidth }}>{t('asOf', { date: format.date(toIsoDate(model.today)) })}</th>
          <td>
            <TimeHeader layout={layout} area={strip(0)} today={model.today} />
          </td>
        </tr>
      </thead>
      <tbody>
        {strips.map((area) => {
          const rows = rowsIn(layout, model.rows, area);
          const height = area.bottom - area.top;
          return (
            <tr key={area.top}>
              <td>
                {rows.map((row) => (
                  <RowName key={row.id} row={row} height={rowHeight} />
                ))}
              </td>
              <td>
                <svg viewBox={`0 ${area.top} ${width} ${height}`} style={{ width, height }}>
                  <DaysOffLayer layout={layout} area={area} breaks={breaks} />
                  <GridLayer layout={layout} area={area} />
                  <path className={styles.rule} d={`M0,${area.bottom - 0.5}H${width}`} />
                  <TodayLayer layout={layout} area={area} today={model.today} />
                  <RangeLayer layout={layout} rows={rows} />
                  <ArrowLayer layout={layout} links={linksIn(layout, links, area)} highlightedId={undefined} />
                  {rows.map((row) => (
                    <RowMark key={row.id} row={row} box={barBox(layout, row)} />
                  ))}
                  <LabelLayer layout={layout} rows={rows} datesOnly />
                </svg>
              </td>
            </tr>
          );
        })}
      </tbody>
      <tfoot>
        <tr>
          <td colSpan={2}>
            <Legend rows={model.rows} />
          </td>
        </tr>
      </tfoot>
    </table>
  );
}
