import type { Geometry } from "./geometry";
import { MEASURES, type Measure } from "./metrics";

const NONE = new Float64Array(0);

/** Demand × distance. A client without demand costs nothing, but must still be reached. */
export function weigh(weight: number, distance: number): number {
  return distance === Infinity ? Infinity : weight * distance;
}

/** Client-to-site distances by position, computed on demand. */
export class Distances {
  readonly clientCount: number;
  readonly siteCount: number;
  private readonly weights: Float64Array | undefined;
  private readonly matrix: Float64Array | undefined;
  private readonly measure: Measure = MEASURES.euclidean;
  private readonly clientX: Float64Array = NONE;
  private readonly clientY: Float64Array = NONE;
  private readonly siteX: Float64Array = NONE;
  private readonly siteY: Float64Array = NONE;

  constructor(readonly geometry: Geometry) {
    const { space } = geometry;
    this.clientCount = geometry.clientCount;
    this.siteCount = geometry.siteCount;
    this.weights = geometry.weighted ? geometry.demand : undefined;
    if (space.kind === "matrix") {
      this.matrix = space.values;
    } else {
      this.measure = MEASURES[space.metric];
      this.clientX = space.clientX;
      this.clientY = space.clientY;
      this.siteX = space.siteX;
      this.siteY = space.siteY;
    }
  }

  /** The distance that objectives use: times the client's demand on a weighted instance. */
  between(client: number, site: number): number {
    return this.weigh(client, this.unweighted(client, site));
  }

  unweighted(client: number, site: number): number {
    if (this.matrix !== undefined) return this.matrix[client * this.siteCount + site];
    return this.measure(this.clientX[client], this.clientY[client], this.siteX[site], this.siteY[site]);
  }

  /** Unweighted. A matrix knows it only when its clients are its sites. */
  betweenSites(from: number, to: number): number {
    if (this.matrix !== undefined) return this.matrix[from * this.siteCount + to];
    return this.measure(this.siteX[from], this.siteY[from], this.siteX[to], this.siteY[to]);
  }

  /** What an unweighted length costs this client. */
  weigh(client: number, length: number): number {
    return this.weights === undefined ? length : weigh(this.weights[client], length);
  }

  /** Writes one client's distance to every site. */
  fillRow(client: number, row: Float64Array): Float64Array {
    for (let site = 0; site < this.siteCount; site++) row[site] = this.between(client, site);
    return row;
  }

  /** Writes every client's distance to one site. */
  fillColumn(site: number, column: Float64Array): Float64Array {
    for (let client = 0; client < this.clientCount; client++) column[client] = this.between(client, site);
    return column;
  }
}
