import type { Point } from "./positions";
import { rangeOf } from "./positions";

/** What a map shows, in the units of its coordinates. */
export interface Window {
  readonly pixel: number;
  readonly width: number;
  readonly middle: Point;
  /** Whether Plotly joins points by great circles. */
  readonly curved: boolean;
  /** How far a point lies beyond the map's edge, and 0 inside. */
  outside(point: Point): number;
}

/** A great circle strays from a straight line by at most its squared degrees of longitude over this. */
const SAG_DIVISOR = 900;

function offLine([x, y]: Point, [fromX, fromY]: Point, [toX, toY]: Point): number {
  const [across, up] = [toX - fromX, toY - fromY];
  const along = ((x - fromX) * across + (y - fromY) * up) / (across * across + up * up) || 0;
  const share = Math.max(0, Math.min(1, along));
  return Math.sqrt((x - fromX - share * across) ** 2 + (y - fromY - share * up) ** 2);
}

/** Whether a point lies within a line's bounding box, on any turn of the globe. */
function surrounds(line: readonly Point[], [x, y]: Point): boolean {
  const [[west, east], [south, north]] = [0, 1].map((axis) => rangeOf(line.map((point) => point[axis])));
  return y >= south && y <= north && [x - 360, x, x + 360].some((turned) => turned >= west && turned <= east);
}

/**
 * A line that is true to so many pixels inside the window, by the method of Douglas and Peucker. Outside it grows
 * coarser with the distance, which saves as much as clipping and leaves rings whole. Empty if it is far away.
 */
export function simplify(line: readonly Point[], window: Window, pixels: number): Point[] {
  const outside = line.map(window.outside);
  if (!outside.some((distance) => distance < window.width / 4) && !surrounds(line, window.middle)) return [];
  const tolerance = outside.map((distance) => pixels * window.pixel + distance / 6);
  const kept = new Uint8Array(line.length);
  const stretches = [[0, line.length - 1]];
  for (const [first, last] of stretches) {
    kept[first] = kept[last] = 1;
    let [split, excess] = [-1, 1];
    for (let at = first + 1; at < last; at++) {
      const ratio = offLine(line[at], line[first], line[last]) / tolerance[at];
      if (ratio > excess) [split, excess] = [at, ratio];
    }
    const middle = (first + last) >> 1;
    const sag = window.curved ? (line[last][0] - line[first][0]) ** 2 / SAG_DIVISOR : 0;
    if (split < 0 && middle > first && sag > tolerance[middle]) split = middle;
    if (split >= 0) stretches.push([first, split], [split, last]);
  }
  return line.filter((_, at) => kept[at]);
}

/** Positive for a clockwise ring. On a globe, Plotly fills all the world outside any other. */
export function clockwiseArea(ring: readonly Point[]): number {
  let twice = 0;
  for (let end = 1; end < ring.length; end++)
    twice += (ring[end][0] - ring[end - 1][0]) * (ring[end][1] + ring[end - 1][1] - 2 * ring[0][1]);
  return twice / 2;
}
