import type { PointMetric } from "../space/metrics";

export type Id = string | number;

/** The clients or the sites of an instance, as users know them. */
export interface Places {
  readonly count: number;
  /** Absent means 1 … count. */
  readonly ids?: readonly Id[];
  readonly names?: readonly string[];
  /** Longitude (east positive) on a geographic instance. Absent where there is nothing to draw. */
  readonly x?: Float64Array;
  /** Latitude on a geographic instance. */
  readonly y?: Float64Array;
}

/** Distances computed on demand. For the great-circle metrics x is longitude and y latitude. */
export interface PointSpace {
  readonly kind: "points";
  readonly metric: PointMetric;
  readonly clientX: Float64Array;
  readonly clientY: Float64Array;
  readonly siteX: Float64Array;
  readonly siteY: Float64Array;
}

export interface MatrixSpace {
  readonly kind: "matrix";
  readonly metric: "matrix" | "shortest-path";
  /** Row by row, one row per client. Infinity is unreachable. */
  readonly values: Float64Array;
}

/** Undirected edges between vertex positions, each pair once. Paths may pass vertices that `.head()` cut. */
export interface Graph {
  readonly vertexCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly length: Float64Array;
}

/** The numbers of an instance: all that a worker thread receives. Large arrays are `sharedFloats`. */
export interface Geometry {
  readonly clientCount: number;
  readonly siteCount: number;
  /** Client i and site i are the same place. */
  readonly clientsAreSites: boolean;
  readonly space: PointSpace | MatrixSpace;
  /** Whether each client's distances are multiplied by its demand. */
  readonly weighted: boolean;
  /** Per client. */
  readonly demand?: Float64Array;
  /** Per site. */
  readonly capacity?: Float64Array;
  /** Per site. */
  readonly cost?: Float64Array;
  readonly graph?: Graph;
}

/** An instance as plain, immutable data. Below the API, clients and sites are array positions. */
export interface InstanceData {
  readonly name: string;
  readonly clients: Places;
  /** The same object as `clients` when every client is a site. */
  readonly sites: Places;
  /** Whether x and y are longitude and latitude. */
  readonly geographic: boolean;
  readonly geometry: Geometry;
  /** The file's own p. */
  readonly p?: number;
  /** The unit of the distances, where the user gave one. */
  readonly unit?: string;
  /** A TSPLIB GEO file's degrees and minutes as written, on which the planar metrics work. */
  readonly rawCoordinates?: { readonly x: Float64Array; readonly y: Float64Array };
}
