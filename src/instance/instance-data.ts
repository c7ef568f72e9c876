import type { Geometry, Network } from "../space/geometry";

export type Id = string | number;

/** A coordinate system other than the longitudes and latitudes of WGS 84. */
export interface Crs {
  /** Such as "EPSG:32632", or the name in a .prj file. */
  readonly name: string;
  /** For proj4. */
  readonly definition: string;
  /** Of a projected system: "m", "ft" or "km". */
  readonly unit?: string;
}

/** A column of the user's file that plays no role. */
export interface ExtraColumn {
  /** As the file spells it, so it may clash with a heading of ours. */
  readonly name: string;
  /** One per place; null where the cell is empty. A large file's are read on first use. */
  readonly values: readonly (string | number | boolean | null)[];
}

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
  /** The system of x and y, where it is known. */
  readonly crs?: Crs;
  readonly extras?: readonly ExtraColumn[];
  /** 1 for each site that is already built. */
  readonly open?: Uint8Array;
}

/** The graph whose shortest paths are an instance's distances. */
export interface Streets extends Network {
  /** Their coordinates, if any, are in the system of the instance's places. */
  readonly vertices: Pick<Places, "count" | "x" | "y" | "crs">;
  /** Whether the clients and sites lie beside their vertices, as after `.along()`. */
  readonly snapped?: boolean;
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
  readonly streets?: Streets;
  /** The file's own p. */
  readonly p?: number;
  /** The unit of the distances, where the user gave one. */
  readonly unit?: string;
  /** Sentences about doubtful data. */
  readonly warnings?: readonly string[];
  /** How each of the user's files was read: its layout, the columns used, and those left out. */
  readonly reading?: readonly string[];
  /** A TSPLIB GEO file's degrees and minutes as written, on which the planar metrics work. */
  readonly rawCoordinates?: { readonly x: Float64Array; readonly y: Float64Array };
}
