import { barBox, type Layout } from '../model/layout';
import { toneOf } from '../model/rowKinds';
import type { Row } from '../model/rows';
import { covering, pointAt } from '../model/spans';
import type { Span } from '../model/timeScale';
import { BaselineMark, DeliveryWindow, FloatMark, MilestoneMark, TargetLine } from './marks';

/** What each row is measured against: float and baseline, a milestone's target, a delivery's window. */
export function RangeLayer({ layout, rows }: { layout: Layout; rows: Row[] }) {
  return rows.map((row) => <Ranges key={row.id} layout={layout} row={row} />);
}

function Ranges({ layout, row }: { layout: Layout; row: Row }) {
  const along = (span: Span) => barBox(layout, { index: row.index, span });
  switch (row.kind) {
    case 'work':
      return (
        <>
          {row.float && <FloatMark box={along(row.float)} />}
          {row.baseline && <BaselineMark box={along(row.baseline)} />}
        </>
      );
    case 'milestone': {
      const target = pointAt(row.target);
      return (
        <>
          <TargetLine box={along(covering(row.span, [target]))} tone={toneOf(row)} />
          <MilestoneMark box={barBox(layout, { ...row, span: target })} tone="target" />
        </>
      );
    }
    case 'delivery':
      return row.window && <DeliveryWindow box={along(row.window)} tone={toneOf(row)} />;
    case 'group':
      return null;
  }
}
