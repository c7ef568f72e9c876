import type { PointMetric } from "./metrics";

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

/** Edges between vertex positions, each pair once. Paths may pass vertices that `.head()` cut. */
export interface Graph {
  readonly vertexCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly length: Float64Array;
}

/** A graph, and where on it the clients and sites stand. */
export interface Network {
  readonly graph: Graph;
  readonly directed: boolean;
  /** Absent means that client i is vertex i. */
  readonly clientVertex?: Int32Array;
  readonly siteVertex?: Int32Array;
}

/** Shortest paths from client to site, found on demand. */
export interface NetworkSpace extends Network {
  readonly kind: "network";
  readonly metric: "shortest-path";
}

/** The numbers of an instance: all that a worker thread receives. Large arrays are `sharedFloats`. */
export interface Geometry {
  readonly clientCount: number;
  readonly siteCount: number;
  /** Client i and site i are the same place. */
  readonly clientsAreSites: boolean;
  readonly space: PointSpace | MatrixSpace | NetworkSpace;
  /** Whether each client's distances are multiplied by its demand. */
  readonly weighted: boolean;
  /** Per client. */
  readonly demand?: Float64Array;
  /** Per site. */
  readonly capacity?: Float64Array;
  /** Per site. */
  readonly cost?: Float64Array;
  /** An undirected graph whose vertices are the clients, so that centers may stand inside its edges. */
  readonly graph?: Graph;
}
