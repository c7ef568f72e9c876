import type { Geometry } from "../space/geometry";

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
