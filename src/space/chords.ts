import {
  EARTH_RADIUS_KM,
  EARTH_RADIUS_MILES,
  type PointMetric,
  RADIANS_PER_DEGREE,
  TSPLIB_EARTH_RADIUS,
  TSPLIB_RADIANS,
} from "./metrics";

/** Places on a plane, which has no z, or on the unit sphere. */
export interface Positions {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z?: Float64Array;
}

/** Ties a metric to the squared straight lines between positions, which a box tree can bound. */
export interface Chords {
  positionsOf(x: Float64Array, y: Float64Array): Positions;
  /** Two places whose square is above this are farther apart than the length. */
  outer(length: number): number;
  /** Two places whose square is at most this are within the length. */
  inner(length: number): number;
}

/** Far more than rounding can move a square, so that only the metric itself decides a close call. */
const MARGIN = 1e-12;
const UNDERFLOW = 1e-300;

const above = (chord: number): number => (chord < 0 ? -1 : chord * chord * (1 + MARGIN) + UNDERFLOW);
const below = (chord: number): number =>
  chord <= 0 ? -1 : Math.min(chord * chord * (1 - MARGIN) - UNDERFLOW, Number.MAX_VALUE);

/** The straight line of a length is from `least` × (length − `rounding`) to `most` × (length + `rounding`). */
function plane(least: number, most: number, rounding: number): Chords {
  return {
    positionsOf: (x, y) => ({ x, y }),
    outer: (length) => above(most * (length + rounding)),
    inner: (length) => below(least * (length - rounding)),
  };
}

function sphere(radius: number, radians: number, rounding: number): Chords {
  const chordOf = (length: number): number =>
    2 * Math.sin(Math.max(-1, Math.min(Math.PI, length / radius)) / 2);
  return {
    positionsOf(lon, lat) {
      const [x, y, z] = [0, 1, 2].map(() => new Float64Array(lon.length));
      for (let place = 0; place < lon.length; place++) {
        const parallel = Math.cos(lat[place] * radians);
        x[place] = parallel * Math.cos(lon[place] * radians);
        y[place] = parallel * Math.sin(lon[place] * radians);
        z[place] = Math.sin(lat[place] * radians);
      }
      return { x, y, z };
    },
    outer: (length) => above(chordOf(length + rounding) + MARGIN),
    inner: (length) => below(chordOf(length - rounding) - MARGIN),
  };
}

export const CHORDS: Readonly<Record<PointMetric, Chords>> = {
  euclidean: plane(1, 1, 0),
  "euclidean-rounded": plane(1, 1, 0.5),
  "euclidean-ceiling": plane(1, 1, 1),
  "tsplib-att": plane(Math.sqrt(10), Math.sqrt(10), 1),
  manhattan: plane(Math.SQRT1_2, 1, 0),
  "great-circle-km": sphere(EARTH_RADIUS_KM, RADIANS_PER_DEGREE, 0),
  "great-circle-miles": sphere(EARTH_RADIUS_MILES, RADIANS_PER_DEGREE, 0),
  "tsplib-geo": sphere(TSPLIB_EARTH_RADIUS, TSPLIB_RADIANS, 1.01),
};
