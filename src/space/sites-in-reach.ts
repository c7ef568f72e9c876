import { indices } from "../common/numbers";
import type { Distances } from "./distances";
import type { PointMetric } from "./metrics";

const SITES_PER_CELL = 6;

/** The most that x and y can differ between two points a given distance apart. */
function extentOf(metric: PointMetric, distance: number): { x: number; y: number } {
  // A degree of latitude is at least 111 km or 69 miles; one of longitude can be any length.
  if (metric === "great-circle-km" || metric === "tsplib-geo") return { x: Infinity, y: distance / 111 };
  if (metric === "great-circle-miles") return { x: Infinity, y: distance / 69 };
  const side =
    metric === "tsplib-att" ? 3.17 * distance : metric === "euclidean-rounded" ? distance + 0.5 : distance;
  return { x: side * (1 + 1e-9), y: side * (1 + 1e-9) };
}

/** Cuts one coordinate into equal cells. */
class Axis {
  private readonly least: number;
  private readonly scale: number;

  constructor(
    values: Float64Array,
    readonly cells: number,
  ) {
    this.least = values.reduce((least, value) => Math.min(least, value));
    this.scale = cells / (values.reduce((most, value) => Math.max(most, value)) - this.least || 1);
  }

  cellOf(value: number): number {
    return Math.max(0, Math.min(this.cells - 1, Math.floor((value - this.least) * this.scale)));
  }
}

/** Lists the sites within a radius of a client. On point sets a grid spares it most of the distances. */
export class SitesInReach {
  /** The sites that the last `collect` found, in no particular order. */
  readonly sites: Int32Array;
  /** Their distances. */
  readonly lengths: Float64Array;
  private readonly byCell: Int32Array;
  private readonly grid: { x: Axis; y: Axis; starts: Int32Array } | undefined;

  constructor(private readonly distances: Distances) {
    const { siteCount, space } = distances.geometry;
    this.sites = new Int32Array(siteCount);
    this.lengths = new Float64Array(siteCount);
    this.byCell = indices(siteCount);
    if (space.kind !== "points") return;
    const cells = Math.ceil(Math.sqrt(siteCount / SITES_PER_CELL));
    const x = new Axis(space.siteX, cells);
    const y = new Axis(space.siteY, cells);
    const cellOf = this.byCell.map(
      (site) => y.cellOf(space.siteY[site]) * cells + x.cellOf(space.siteX[site]),
    );
    const starts = new Int32Array(cells * cells + 1);
    for (const cell of cellOf) starts[cell + 1]++;
    for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
    const next = starts.slice();
    for (let site = 0; site < siteCount; site++) this.byCell[next[cellOf[site]]++] = site;
    this.grid = { x, y, starts };
  }

  /** Returns how many sites it found. */
  collect(client: number, radius: number): number {
    const { grid, distances } = this;
    const { space } = distances.geometry;
    const weight = distances.weigh(client, 1);
    if (!grid || space.kind !== "points" || weight === 0) {
      return this.scan(client, radius, 0, distances.siteCount, 0);
    }
    const extent = extentOf(space.metric, radius / weight);
    const left = grid.x.cellOf(space.clientX[client] - extent.x);
    const right = grid.x.cellOf(space.clientX[client] + extent.x);
    const top = grid.y.cellOf(space.clientY[client] + extent.y);
    let count = 0;
    for (let band = grid.y.cellOf(space.clientY[client] - extent.y); band <= top; band++) {
      const base = band * grid.x.cells;
      count = this.scan(client, radius, grid.starts[base + left], grid.starts[base + right + 1], count);
    }
    return count;
  }

  /** The client's least distance above the radius, or Infinity. */
  nextDistance(client: number, radius: number): number {
    const { distances } = this;
    let next = Infinity;
    for (let site = 0; site < distances.siteCount; site++) {
      const length = distances.between(client, site);
      if (length > radius && length < next) next = length;
    }
    return next;
  }

  private scan(client: number, radius: number, from: number, to: number, found: number): number {
    const { distances, byCell, sites, lengths } = this;
    let count = found;
    for (let rank = from; rank < to; rank++) {
      const site = byCell[rank];
      const length = distances.between(client, site);
      sites[count] = site;
      lengths[count] = length;
      count += Number(length <= radius);
    }
    return count;
  }
}
