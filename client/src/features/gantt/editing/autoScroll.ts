/** How near an edge the scrolling sets in. */
const ZONE = 36;
/** In pixels a frame, reached one zone beyond the edge. */
const TOP_SPEED = 24;

/**
 * How far to scroll in this frame along one axis, for a pointer in a view from `low` to `high`. Only a pointer that
 * has moved towards an edge scrolls, or a bar that lies there could not be picked up in peace.
 */
export function edgeSpeed(position: number, travelled: number, low: number, high: number): number {
  const depth = travelled < 0 ? low + ZONE - position : position - (high - ZONE);
  return depth <= 0 ? 0 : Math.sign(travelled) * Math.ceil(Math.min(depth / (2 * ZONE), 1) ** 2 * TOP_SPEED);
}
