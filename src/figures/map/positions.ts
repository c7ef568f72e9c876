export type Point = readonly [x: number, y: number];
export type Interval = readonly [low: number, high: number];

export interface MapPositions {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export function pointAt({ x, y }: MapPositions, position: number): Point {
  return [x[position], y[position]];
}

export function rangeOf(...lists: Iterable<number>[]): Interval {
  let [low, high] = [Infinity, -Infinity];
  for (const list of lists) {
    for (const value of list) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
  }
  return [low, high];
}

export function middleOf([low, high]: Interval): number {
  return (low + high) / 2;
}
