/** How near an edge the scrolling sets in. */
const ZONE = 36;
/** The top speed, reached one zone beyond the edge. It goes by the view, so that a phone's does not fly past. */
const FRAMES_PER_VIEW = 40;

/**
 * How far to scroll in this frame along one axis, for a pointer in a view from `low` to `high`. Only a pointer that
 * has moved towards an edge scrolls, or a bar that lies there could not be picked up in peace.
 */
export function edgeSpeed(position: number, travelled: number, low: number, high: number): number {
  const depth = travelled < 0 ? low + ZONE - position : position - (high - ZONE);
  const topSpeed = (high - low) / FRAMES_PER_VIEW;
  return depth <= 0 ? 0 : Math.sign(travelled) * Math.ceil(Math.min(depth / (2 * ZONE), 1) ** 2 * topSpeed);
}
