import { range } from "../../common/numbers";
import { type AlphaClosestSpec, alphaClosest } from "../../problems/alpha-closest";
import { forEachSubset, nextSum, subsetCount, sumOf, usableLengths } from "../toolkit/exact/distance-sums";
import { Formulation } from "../toolkit/exact/formulation";
import { leastBy } from "../toolkit/exact/greedy-starts";
import type { Bracket } from "../toolkit/exact/model-setting";
import type { Reach } from "../toolkit/exact/sorted-reach";
import type { Size } from "../toolkit/size-limits";

type ClosestReach = Reach<AlphaClosestSpec>;

/** With the sites in integers, some optimal assignment is too, so the solver branches on sites alone. */
const SHARE = { integer: false };

/** Subsets are counted one by one up to this many, and estimated beyond. */
const MOST_COUNTED = 2e7;

function emptyModel(reach: ClosestReach, bracket: Bracket, size: Size): Formulation {
  const { distances } = reach.setting;
  const model = new Formulation(reach, bracket, size);
  model.countCenters(reach.spec.p);
  model.roundUp = (value) => nextSum(reach, value);
  // A better plan gives the worst client a site that is nearer than the last of its present ones.
  model.exclude = (plan) => {
    const serve = alphaClosest.serve(distances, reach.spec, plan);
    const worst = leastBy(reach.clients, (client) => -serve(client).cost) as number;
    const { centers } = serve(worst);
    const last = distances.between(worst, centers[centers.length - 1]);
    const isNearer = (site: number): boolean =>
      distances.between(worst, site) < last && !centers.includes(site);
    model.terms(reach.sites.filter(isNearer)).atLeast(1);
  };
  return model;
}

function sumOverClients(reach: ClosestReach, ub: number, count: (lengths: Float64Array) => number): number {
  return reach.clients.reduce((sum, client) => sum + count(usableLengths(reach, client, ub)), 0);
}

export interface AssignmentModel {
  readonly model: Formulation;
  /** By client, a column for each of its `usableLengths`. */
  readonly assigned: readonly number[][];
}

/** F1: each client is assigned to alpha centers. Its upper-bound rows limit how many of them are far. */
export function assignmentModel(reach: ClosestReach, bracket: Bracket): AssignmentModel {
  const { alpha } = reach.spec;
  const pairs = sumOverClients(reach, bracket.ub, ({ length }) => length);
  const model = emptyModel(reach, bracket, { columns: pairs, rows: pairs, nonzeros: (3 + alpha) * pairs });
  const assigned = reach.clients.map((client) => {
    const lengths = usableLengths(reach, client, bracket.ub);
    const columns = model.assign(client, reach.within(client).subarray(0, lengths.length), SHARE, alpha);
    for (const [rank, column] of columns.entries()) model.length(column, lengths[rank]);
    model.atMostRadius();
    for (let far = 2; far <= alpha; far++) {
      const near = sumOf(lengths, 0, alpha - far);
      let first = alpha - far;
      while (first + far <= lengths.length && near + sumOf(lengths, first, far) <= bracket.ub) first++;
      if (first + far <= lengths.length) model.terms(columns.slice(first)).atMost(far - 1);
    }
    return columns;
  });
  return { model, assigned };
}

/** F2: a layer of assignments for the nearest center, one for the second nearest, and so on. */
export function layerModel(reach: ClosestReach, bracket: Bracket): Formulation {
  const { alpha } = reach.spec;
  const pairs = sumOverClients(reach, bracket.ub, ({ length }) => length);
  const model = emptyModel(reach, bracket, {
    columns: alpha * pairs,
    rows: pairs,
    nonzeros: 5 * alpha * pairs,
  });
  for (const client of reach.clients) {
    const lengths = usableLengths(reach, client, bracket.ub);
    const sites = [...reach.within(client).subarray(0, lengths.length)];
    const layers = range(alpha).map((layer) =>
      sites.map((site) => model.column(`assign${layer + 1}`, SHARE, client, site)),
    );
    const addLengths = (layer: readonly number[], sign = 1): void => {
      for (const [rank, column] of layer.entries()) model.length(column, sign * lengths[rank]);
    };
    for (const layer of layers) model.terms(layer).equals(1);
    for (const [rank, site] of sites.entries()) {
      for (const layer of layers) model.term(layer[rank]);
      model.term(site, -1).atMost(0);
    }
    for (let layer = 1; layer < alpha; layer++) {
      addLengths(layers[layer - 1]);
      addLengths(layers[layer], -1);
      model.atMost(0);
    }
    for (const layer of layers) addLengths(layer);
    model.atMostRadius();
  }
  return model;
}

export function countSubsets(reach: ClosestReach, ub: number): number {
  const { alpha } = reach.spec;
  const most = sumOverClients(reach, ub, ({ length }) => subsetCount(length, alpha));
  if (most > MOST_COUNTED) return most;
  let count = 0;
  for (const client of reach.clients)
    forEachSubset(usableLengths(reach, client, ub), alpha, ub, () => count++);
  return count;
}

/** F3: each client is assigned to one subset of alpha centers. F3-V has the links `summed` per site. */
export function subsetModel(reach: ClosestReach, bracket: Bracket, summed = false): Formulation {
  const { alpha } = reach.spec;
  const columns = countSubsets(reach, bracket.ub);
  const rows = summed ? reach.total(bracket.ub) : alpha * columns;
  const model = emptyModel(reach, bracket, { columns, rows, nonzeros: (2 + alpha) * columns + rows });
  for (const client of reach.clients) {
    const sites = reach.within(client);
    const lengths = usableLengths(reach, client, bracket.ub);
    const holding = Array.from(lengths, (): number[] => []);
    const sums = new Map<number, number>();
    forEachSubset(lengths, alpha, bracket.ub, (ranks, sum) => {
      const column = model.column("assign", SHARE, client, ...ranks.map((rank) => sites[rank]));
      sums.set(column, sum);
      for (const rank of ranks) holding[rank].push(column);
    });
    model.terms(sums.keys()).equals(1);
    for (const [rank, subsets] of holding.entries()) {
      const links = summed ? [subsets] : subsets.map((subset) => [subset]);
      for (const link of links) model.terms(link).term(sites[rank], -1).atMost(0);
    }
    for (const [column, sum] of sums) model.length(column, Math.max(bracket.lb, sum));
    model.atMostRadius();
  }
  return model;
}
