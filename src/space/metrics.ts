/** A distance between two points. The great-circle metrics take longitude first, in degrees. */
export type Measure = (x1: number, y1: number, x2: number, y2: number) => number;

export const EARTH_RADIUS_KM = 6371.0088;
/** The radius that Daskin's data sets and the papers on them use. */
export const EARTH_RADIUS_MILES = 3959;
export const RADIANS_PER_DEGREE = Math.PI / 180;
export const TSPLIB_EARTH_RADIUS = 6378.388;
// biome-ignore lint/suspicious/noApproximativeNumericConstant: the TSPLIB standard fixes these digits
export const TSPLIB_RADIANS = 3.141592 / 180;

function centralAngle(lon1: number, lat1: number, lon2: number, lat2: number): number {
  const north = Math.sin((Math.abs(lat1 - lat2) * RADIANS_PER_DEGREE) / 2);
  const east = Math.sin((Math.abs(lon1 - lon2) * RADIANS_PER_DEGREE) / 2);
  const shrink = Math.cos(lat1 * RADIANS_PER_DEGREE) * Math.cos(lat2 * RADIANS_PER_DEGREE);
  return 2 * Math.asin(Math.min(1, Math.sqrt(north * north + shrink * east * east)));
}

/** TSPLIB's GEO rule, with its own value of pi and its Earth radius. Takes decimal degrees. */
function tsplibGeo(lon1: number, lat1: number, lon2: number, lat2: number): number {
  if (lon1 === lon2 && lat1 === lat2) return 0;
  const east = Math.cos((lon1 - lon2) * TSPLIB_RADIANS);
  const north = Math.cos((lat1 - lat2) * TSPLIB_RADIANS);
  const sum = Math.cos((lat1 + lat2) * TSPLIB_RADIANS);
  return Math.floor(
    TSPLIB_EARTH_RADIUS * Math.acos(Math.min(1, 0.5 * ((1 + east) * north - (1 - east) * sum))) + 1,
  );
}

export type PointMetric =
  | "euclidean"
  | "euclidean-rounded"
  | "euclidean-ceiling"
  | "manhattan"
  | "great-circle-km"
  | "great-circle-miles"
  | "tsplib-att"
  | "tsplib-geo";

/** The metrics that depend on the squared straight line alone, and never fall as it grows. */
export const BY_SQUARE = {
  euclidean: Math.sqrt,
  "euclidean-rounded": (square: number): number => Math.floor(Math.sqrt(square) + 0.5),
  "euclidean-ceiling": (square: number): number => Math.ceil(Math.sqrt(square)),
  "tsplib-att": (square: number): number => Math.ceil(Math.sqrt(square / 10)),
};

function squareBetween(x1: number, y1: number, x2: number, y2: number): number {
  return (x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2);
}

function bySquare(metric: keyof typeof BY_SQUARE): Measure {
  const lengthOf = BY_SQUARE[metric];
  return (x1, y1, x2, y2) => lengthOf(squareBetween(x1, y1, x2, y2));
}

export const MEASURES: Readonly<Record<PointMetric, Measure>> = {
  euclidean: bySquare("euclidean"),
  "euclidean-rounded": bySquare("euclidean-rounded"),
  "euclidean-ceiling": bySquare("euclidean-ceiling"),
  "tsplib-att": bySquare("tsplib-att"),
  manhattan: (x1, y1, x2, y2) => Math.abs(x1 - x2) + Math.abs(y1 - y2),
  "great-circle-km": (x1, y1, x2, y2) => EARTH_RADIUS_KM * centralAngle(x1, y1, x2, y2),
  "great-circle-miles": (x1, y1, x2, y2) => EARTH_RADIUS_MILES * centralAngle(x1, y1, x2, y2),
  "tsplib-geo": tsplibGeo,
};
