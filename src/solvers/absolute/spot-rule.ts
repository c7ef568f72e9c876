import type { Random } from "../../common/random";
import type { CoverRule, RowWriter } from "../../engines/cover/rule";
import type { Plan, SpecWithP } from "../../problems/variant";
import type { Distances } from "../../space/distances";
import { CenterRule } from "../center/center-rule";
import { balance } from "./balance";
import { costAt, type Spot } from "./edge-points";

/** The classic rule on a list of spots, which begins with the vertices in their order. */
export class SpotRule implements CoverRule {
  readonly clientCount: number;
  readonly columnCount: number;
  readonly budget: number;
  readonly forced: readonly number[];
  readonly banned: readonly number[];
  readonly dense: boolean;

  constructor(
    private readonly distances: Distances,
    private readonly spec: SpecWithP,
    private readonly spots: readonly Spot[],
  ) {
    this.clientCount = distances.clientCount;
    this.columnCount = spots.length;
    this.budget = spec.p;
    this.forced = spec.open;
    this.banned = spec.forbidden;
    this.dense = new CenterRule(distances, spec).dense;
  }

  writeRows(client: number, radius: number, rows: RowWriter): void {
    const { distances, spots } = this;
    for (let column = 0; column < spots.length; column++) {
      if (costAt(distances, client, spots[column]) <= radius) rows.add(column, 1);
    }
    rows.end(1);
  }

  nextRadius(client: number, radius: number): number {
    const costs = this.spots.map((spot) => costAt(this.distances, client, spot));
    return costs.reduce((next, cost) => (cost > radius && cost < next ? cost : next), Infinity);
  }

  measure(columns: readonly number[], radii: Float64Array, groups: Int32Array): void {
    const centers = columns.map((column) => this.spots[column]);
    this.serve(centers, radii, groups);
  }

  complete(columns: readonly number[], random: Random): number[] {
    const vertices = columns.filter((column) => column < this.distances.siteCount);
    const inside = columns.filter((column) => column >= this.distances.siteCount);
    const rule = new CenterRule(this.distances, { ...this.spec, p: this.budget - inside.length });
    return [...rule.complete(vertices, random), ...inside];
  }

  toPlan(columns: readonly number[]): Plan {
    return planOf(columns.map((column) => this.spots[column]));
  }

  toColumns({ centers, edgePoints = [] }: Plan): number[] {
    const columnOf = (point: (typeof edgePoints)[number]): number =>
      this.spots.findIndex(
        ({ from, to, offset }) => from === point.from && to === point.to && offset === point.offset,
      );
    return [...new Set([...centers, ...edgePoints.map(columnOf)])];
  }

  /** The plan with each center inside an edge slid to the best place for its clients. */
  balanced(columns: readonly number[]): { plan: Plan; objective: number } {
    const radii = new Float64Array(this.clientCount);
    const groups = new Int32Array(this.clientCount);
    const centers = columns.map((column) => this.spots[column]);
    this.serve(centers, radii, groups);
    const members = centers.map((): number[] => []);
    for (const [client, group] of groups.entries()) members[group]?.push(client);
    const taken = new Set(columns);
    for (const [index, spot] of centers.entries()) {
      if (spot.from === spot.to) continue;
      const moved = balance(this.distances, spot, members[index]);
      if (moved.from === moved.to && taken.has(moved.from)) continue;
      if (moved.from === moved.to) taken.add(moved.from);
      centers[index] = moved;
    }
    this.serve(centers, radii, groups);
    return { plan: planOf(centers), objective: radii.reduce((most, radius) => Math.max(most, radius), 0) };
  }

  private serve(centers: readonly Spot[], radii: Float64Array, groups: Int32Array): void {
    radii.fill(Infinity);
    groups.fill(-1);
    for (let client = 0; client < this.clientCount; client++) {
      for (let index = 0; index < centers.length; index++) {
        const cost = costAt(this.distances, client, centers[index]);
        if (cost >= radii[client]) continue;
        radii[client] = cost;
        groups[client] = index;
      }
    }
  }
}

function planOf(centers: readonly Spot[]): Plan {
  return {
    centers: centers.filter(({ from, to }) => from === to).map(({ from }) => from),
    edgePoints: centers
      .filter(({ from, to }) => from !== to)
      .map(({ from, to, offset }) => ({ from, to, offset }))
      .sort((a, b) => a.from - b.from || a.to - b.to || a.offset - b.offset),
  };
}
