import {
  BY_SQUARE,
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

export type Coordinates = readonly [x: number, y: number];

/** Ties a metric to the squared straight lines between positions, which a box tree can bound. */
export interface Chords {
  /** 2 where lines run along the axes, and otherwise 0. */
  readonly cross: number;
  /** A sphere is turned to have the place `top` on top, where boxes fit it best. */
  positionsOf(x: Float64Array, y: Float64Array, top: Coordinates): Positions;
  /** Two places whose square is above this are farther apart than the length. */
  outer(length: number): number;
  /** Two places whose square is at most this are within the length. */
  inner(length: number): number;
  /** Two places with this square are no farther apart. */
  longest(square: number): number;
}

/** The squared line between two positions that differ by so much. Lines along the axes lie in a plane. */
export function squareOf(across: number, up: number, deep: number, cross: number): number {
  const flat = across * across + up * up;
  return flat + (cross === 0 ? deep * deep : Math.abs(cross * across * up));
}

/** Far more than rounding can move a square, so that only the metric itself decides a close call. */
const MARGIN = 1e-12;
const UNDERFLOW = 1e-300;

const above = (chord: number): number => (chord < 0 ? -1 : chord * chord * (1 + MARGIN) + UNDERFLOW);
const below = (chord: number): number =>
  chord <= 0 ? -1 : Math.min(chord * chord * (1 - MARGIN) - UNDERFLOW, Number.MAX_VALUE);

const exactly = (length: number): number => length;

/** `lengthOf` a square, and the line at which the lengths pass a given one. */
function plane(lengthOf: (square: number) => number, lineAt: (length: number) => number, cross = 0): Chords {
  return {
    cross,
    positionsOf: (x, y) => ({ x, y }),
    outer: (length) => above(lineAt(length)),
    inner: (length) => below(lineAt(length)),
    longest: (square) => lengthOf(square * (1 + MARGIN) + UNDERFLOW),
  };
}

function sphere(radius: number, radians: number, rounding: number): Chords {
  const chordOf = (length: number): number =>
    2 * Math.sin(Math.max(-1, Math.min(Math.PI, length / radius)) / 2);
  return {
    cross: 0,
    positionsOf(lon, lat, [topLon, topLat]) {
      const [sine, cosine] = [Math.sin(topLat * radians), Math.cos(topLat * radians)];
      const [x, y, z] = [0, 1, 2].map(() => new Float64Array(lon.length));
      for (let place = 0; place < lon.length; place++) {
        const parallel = Math.cos(lat[place] * radians);
        const outwards = parallel * Math.cos((lon[place] - topLon) * radians);
        const north = Math.sin(lat[place] * radians);
        x[place] = parallel * Math.sin((lon[place] - topLon) * radians);
        y[place] = north * cosine - outwards * sine;
        z[place] = north * sine + outwards * cosine;
      }
      return { x, y, z };
    },
    outer: (length) => above(chordOf(length + rounding) + MARGIN),
    inner: (length) => below(chordOf(length - rounding) - MARGIN),
    longest: (square) =>
      square === Infinity
        ? square
        : 2 * radius * Math.asin(Math.min(1, Math.sqrt(square) / 2 + MARGIN)) + rounding,
  };
}

export const CHORDS: Readonly<Record<PointMetric, Chords>> = {
  euclidean: plane(BY_SQUARE.euclidean, exactly),
  "euclidean-rounded": plane(BY_SQUARE["euclidean-rounded"], (length) => Math.floor(length) + 0.5),
  "euclidean-ceiling": plane(BY_SQUARE["euclidean-ceiling"], Math.floor),
  "tsplib-att": plane(BY_SQUARE["tsplib-att"], (length) => Math.sqrt(10) * Math.floor(length)),
  manhattan: plane(Math.sqrt, exactly, 2),
  "great-circle-km": sphere(EARTH_RADIUS_KM, RADIANS_PER_DEGREE, 0),
  "great-circle-miles": sphere(EARTH_RADIUS_MILES, RADIANS_PER_DEGREE, 0),
  "tsplib-geo": sphere(TSPLIB_EARTH_RADIUS, TSPLIB_RADIANS, 1.01),
};
