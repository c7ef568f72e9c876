import type { Random } from "../../../common/random";
import { type CoverMatrix, transpose } from "../../../engines/cover/matrix";
import type { Measurement, Shortcuts } from "../../../engines/cover/rule";
import type { SpecWithP } from "../../../problems/variant";
import { BoxTree } from "../../../space/box-tree";
import { survey } from "../../../space/boxes/box-survey";
import { type Discs, UsefulSites } from "../../../space/boxes/useful-sites";
import type { Distances } from "../../../space/distances";
import type { Geometry, PointSpace } from "../../../space/geometry";
import { BY_SQUARE } from "../../../space/metrics";
import { CenterRule } from "../center-rule";

/** Whether every distance grows with the straight line alone. */
export function isPlanar({ space, weighted }: Geometry): boolean {
  return space.kind === "points" && !weighted && space.metric in BY_SQUARE;
}

function treeOf(x: Float64Array, y: Float64Array, without: readonly number[]): BoxTree {
  const absent = new Set(without);
  const ids = new Int32Array(x.length - absent.size);
  for (let id = 0, rank = 0; id < x.length; id++) if (absent.size === 0 || !absent.has(id)) ids[rank++] = id;
  return new BoxTree(ids, x, y);
}

function gather(values: Float64Array, indices: readonly number[]): Float64Array {
  return Float64Array.from(indices, (index) => values[index]);
}

/** The classic problem on many points of a plane. No step looks at all of them. */
export class PlaneRule extends CenterRule implements Shortcuts {
  override readonly dense = false;
  readonly shortcuts = this;
  readonly space: PointSpace;
  private readonly lengthOf: (square: number) => number;
  private readonly clients: BoxTree;
  /** Without the forbidden sites. */
  readonly sites: BoxTree;
  private readonly useful: UsefulSites;
  private limit = { radius: Number.NaN, square: 0 };

  /** The geometry `isPlanar`. A `sibling` differs only in p, and lends its trees. */
  constructor(distances: Distances, spec: Pick<SpecWithP, "p" | "open" | "forbidden">, sibling?: PlaneRule) {
    super(distances, spec);
    const { geometry } = distances;
    const space = geometry.space as PointSpace;
    this.space = space;
    this.lengthOf = BY_SQUARE[space.metric as keyof typeof BY_SQUARE];
    this.clients = sibling?.clients ?? treeOf(space.clientX, space.clientY, []);
    const same = geometry.clientsAreSites && spec.forbidden.length === 0;
    this.sites = sibling?.sites ?? (same ? this.clients : treeOf(space.siteX, space.siteY, spec.forbidden));
    this.useful = sibling?.useful ?? new UsefulSites(this.sites);
  }

  matrixOf(
    all: readonly number[],
    radius: number,
    present: readonly number[],
  ): { matrix: CoverMatrix; effort: number } {
    const { space, forced, distances } = this;
    const clients = all.filter((client) => forced.every((site) => distances.between(client, site) > radius));
    const square = this.squareOf(radius);
    const discs = { x: gather(space.clientX, clients), y: gather(space.clientY, clients), radius: square };
    const sites = present.filter((site) => !forced.includes(site));
    const kept = { sites, ...this.placesOf(sites) };
    const found = this.useful.find(discs, kept);
    const matrix = {
      rows: transpose(found.lists, clients.length),
      columns: found.lists,
      demands: new Int32Array(clients.length).fill(1),
      costs: new Float64Array(found.sites.length).fill(1),
      budget: this.budget - forced.length,
      rowClients: Int32Array.from(clients),
      columnIds: found.sites,
      chosen: forced,
      forcingClients: [],
    };
    return { matrix, effort: found.effort };
  }

  measureOutside(columns: readonly number[], radius: number): Measurement {
    const { x, y } = this.placesOf(columns);
    const { longest, clients, effort } = survey(this.clients, x, y, this.squareOf(radius));
    return { objective: this.lengthOf(longest), outside: clients, effort };
  }

  override nextRadius(client: number, radius: number): number {
    const [x, y] = [this.space.clientX[client], this.space.clientY[client]];
    const rank = this.sites.nearestBeyond(x, y, this.squareOf(radius));
    return rank < 0 ? Infinity : this.lengthOf(this.sites.between(rank, x, y));
  }

  override complete(columns: readonly number[], random: Random): number[] {
    const { clientX, clientY } = this.space;
    const centers = [...columns];
    while (centers.length < this.budget) {
      const { x, y } = this.placesOf(centers);
      const client =
        centers.length > 0 ? survey(this.clients, x, y, -1).clients[0] : random.below(this.clientCount);
      centers.push(
        this.sites.ids[this.sites.nearestBeyond(clientX[client], clientY[client], -1, new Set(centers))],
      );
    }
    return centers;
  }

  private placesOf(sites: readonly number[]): Omit<Discs, "radius"> {
    return { x: gather(this.space.siteX, sites), y: gather(this.space.siteY, sites) };
  }

  /** The largest squared distance within the radius, to the last bit. */
  squareOf(radius: number): number {
    if (radius < 0) return -1;
    if (radius === this.limit.radius) return this.limit.square;
    let within = 0;
    let beyond = Math.min(Number.MAX_VALUE, 16 * (radius + 1) ** 2);
    for (let middle = beyond / 2; within < middle && middle < beyond; middle = within / 2 + beyond / 2) {
      if (this.lengthOf(middle) <= radius) within = middle;
      else beyond = middle;
    }
    this.limit = { radius, square: within };
    return within;
  }
}
