import type { Box } from '../model/layout';

/** The attributes of a rounded `<rect>` around a bar. */
export const rectOf = ({ left, top, right, bottom }: Box, margin = 0) => ({
  x: left - margin,
  y: top - margin,
  width: right - left + 2 * margin,
  height: bottom - top + 2 * margin,
  rx: 4 + margin,
});
