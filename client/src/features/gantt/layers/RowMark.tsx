import type { Box } from '../model/layout';
import { toneOf } from '../model/rowKinds';
import type { Row } from '../model/rows';
import { BarShape } from './BarShape';
import { DeliveryMark, MilestoneMark, SummaryMark } from './marks';

/** The shape that stands for a row. */
export function RowMark({ row, box }: { row: Row; box: Box }) {
  switch (row.kind) {
    case 'work': {
      const size = { width: box.right - box.left, height: box.bottom - box.top };
      return <BarShape x={box.left} y={box.top} {...size} status={row.item.status} critical={row.critical} />;
    }
    case 'milestone':
      return <MilestoneMark box={box} tone={toneOf(row)} />;
    case 'delivery':
      return <DeliveryMark box={box} tone={toneOf(row)} />;
    case 'group':
      return <SummaryMark box={box} />;
  }
}
