import { LimitError } from "../../common/errors";
import { withSession } from "../../engines/milp/session";
import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import { type CoverVerdict, judgeCover, relaxCover } from "../toolkit/exact/cover-bisection";
import { forEachSubset, nextSum, sumOf, usableLengths } from "../toolkit/exact/distance-sums";
import { Formulation } from "../toolkit/exact/formulation";
import type { Proof } from "../toolkit/exact/proof";
import type { Reach } from "../toolkit/exact/sorted-reach";
import type { Bound } from "../toolkit/paper";
import type { Size } from "../toolkit/size-limits";
import { startAlphaClosest } from "./closest-methods";
import { countSubsets } from "./closest-models";
import { isSeparable, liftedWeights } from "./lifted-cut";

type ClosestProof = Proof<AlphaClosestSpec>;
type ClosestReach = Reach<AlphaClosestSpec>;
/** Whether lifting a relaxation by the bound `limit` leaves its value at that bound. */
type FixedPointTest = (proof: ClosestProof, reach: ClosestReach, limit: number) => CoverVerdict;

/** Sums that differ by less than this share count as one. */
const ROUNDING = 1e-12;
/** A lifted row counts as broken beyond this share of the limit. */
const LEAST_VIOLATION = 1e-6;

function fewestSites(reach: ClosestReach, limit: number, size: Size): Formulation {
  const model = new Formulation(reach, { lb: limit, ub: limit }, size);
  for (const site of reach.sites) model.costs[site] = 1;
  return model;
}

/** Theorem 21 for F3, and with `summed` links Theorem 24 for F3-V: p fractional sites give each client a subset within the limit. */
function subsetCover(summed: boolean): FixedPointTest {
  return (proof, reach, limit) => {
    const { p, alpha } = reach.spec;
    const count = countSubsets(reach, limit);
    const model = fewestSites(reach, limit, {
      columns: count,
      rows: summed ? reach.total(limit) : alpha * count,
      nonzeros: (1 + 2 * alpha) * count,
    });
    const shared = new Map<string, number>();
    const sharedColumn = (subset: number[]): number => {
      const key = subset.sort((a, b) => a - b).join();
      if (!shared.has(key)) {
        shared.set(key, model.addColumn());
        for (const site of subset)
          model
            .term(model.columnCount - 1)
            .term(site, -1)
            .atMost(0);
      }
      return shared.get(key) as number;
    };
    for (const client of reach.clients) {
      const sites = reach.within(client, limit);
      const holding = Array.from(sites, (): number[] => []);
      const columns: number[] = [];
      forEachSubset(reach.lengths[client], alpha, limit, (ranks) => {
        const column = summed ? model.addColumn() : sharedColumn(ranks.map((rank) => sites[rank]));
        columns.push(column);
        if (summed) for (const rank of ranks) holding[rank].push(column);
      });
      model.terms(columns).atLeast(1);
      for (const [rank, subsets] of holding.entries()) {
        if (subsets.length > 0) model.terms(subsets).term(sites[rank], -1).atMost(0);
      }
    }
    return relaxCover(proof, model, p).verdict;
  };
}

/** Proposition 29 for F1: p fractional sites allow assignments that keep every lifted row (20), which are added as they break. */
const assignmentCover: FixedPointTest = (proof, reach, limit) => {
  const { p, alpha } = reach.spec;
  const pairs = reach.total(limit);
  const model = fewestSites(reach, limit, { columns: pairs, rows: pairs, nonzeros: 4 * pairs });
  const bracket = { lb: limit / model.unit, ub: limit / model.unit };
  const clients = reach.clients.map((client) => {
    const lengths = usableLengths(reach, client, limit, false).map((length) => length / model.unit);
    if (!isSeparable(lengths.length, alpha)) {
      throw new LimitError(`too large to separate: a client has ${lengths.length} sites within ${limit}`);
    }
    return {
      lengths,
      columns: model.assign(client, reach.within(client).subarray(0, lengths.length), {}, alpha),
    };
  });
  const addRow = (columns: readonly number[], weights: Float64Array): void => {
    for (const [rank, column] of columns.entries()) model.term(column, weights[rank]);
    model.atMost(bracket.ub);
  };
  for (const { columns, lengths } of clients) addRow(columns, lengths);
  return withSession(model, (session) => {
    for (let rows = -1; model.rowCount > rows; ) {
      rows = model.rowCount;
      const answer = session.solveLp(proof.isOver);
      const { verdict } = judgeCover(answer, p);
      const { values } = answer;
      if (!verdict || !values) return verdict;
      for (const { columns, lengths } of clients) {
        const shares = columns.map((column) => values[column]);
        const inUse = lengths.filter((_, rank) => shares[rank] > 1e-9);
        if (sumOf(inUse, inUse.length - alpha, alpha) <= bracket.ub) continue;
        const weights = liftedWeights(lengths, shares, alpha, bracket, bracket.ub * (1 + LEAST_VIOLATION));
        if (weights) addRow(columns, weights);
      }
    }
    return true;
  });
};

/**
 * The least bound that lifting leaves unchanged. The paper climbs to it by one LP per step. Every larger bound is
 * unchanged too, so a bisection finds the same sum in far fewer.
 */
function liftedBound(name: string, isFixed: FixedPointTest): Bound<AlphaClosestSpec> {
  const compute = (proof: ClosestProof): undefined => {
    const { run, spec } = proof;
    const reach = startAlphaClosest(proof);
    const above = (value: number): number => value * (1 + ROUNDING) + Number.MIN_VALUE;
    const longest = spec.alpha * reach.levels[reach.levels.length - 1];
    for (let ceiling = Infinity; !proof.isOver() && nextSum(reach, above(run.lowerBound)) <= ceiling; ) {
      const limit = Math.max(
        run.lowerBound,
        (run.lowerBound + Math.min(ceiling, run.upperBound, longest)) / 2,
      );
      const verdict = isFixed(proof, reach, above(limit));
      if (verdict === undefined) throw new LimitError("the solver gave up");
      if (verdict) ceiling = limit;
      else proof.raise(nextSum(reach, above(limit)));
      if (verdict && limit === run.lowerBound) return;
    }
  };
  return { name, slowness: 4, compute };
}

/** LB#3, LB#3V and LB#1. By Theorem 32 the last two are equal. */
export const fixedPoints = [
  liftedBound("lifted mip-f3", subsetCover(false)),
  liftedBound("lifted mip-f3 summed", subsetCover(true)),
  liftedBound("lifted mip-f1", assignmentCover),
];
