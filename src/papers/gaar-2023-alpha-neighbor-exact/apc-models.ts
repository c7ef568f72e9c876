import type { AlphaNeighborSpec } from "../../problems/alpha-neighbor";
import { exact } from "../toolkit/exact/exact-method";
import { type Formulate, Formulation } from "../toolkit/exact/formulation";
import { farthestFirst, randomClient } from "../toolkit/exact/greedy-starts";
import { stepModel } from "../toolkit/exact/ladder-model";
import type { Bracket } from "../toolkit/exact/model-setting";
import type { Proof } from "../toolkit/exact/proof";
import { liftAtRoot, solveModel } from "../toolkit/exact/solve-model";
import type { Reach } from "../toolkit/exact/sorted-reach";
import type { Bound, PaperMethod } from "../toolkit/paper";

/** APC1: a point that is no center is assigned to alpha centers. The radius rows are lifted by `lb`. */
function assignmentModel(reach: Reach<AlphaNeighborSpec>, bracket: Bracket): Formulation {
  const { p, alpha } = reach.spec;
  const { lb, ub } = bracket;
  const pairs = reach.total(ub);
  const model = new Formulation(reach, bracket, { columns: pairs, rows: 3 * pairs, nonzeros: 9 * pairs });
  model.countCenters(p);
  for (const point of reach.clients) {
    const sites = reach.within(point, ub).filter((site) => site !== point);
    const lengths = Array.from(sites, (site) => Math.max(lb, reach.setting.distances.between(point, site)));
    const assigned = model.assign(point, sites, {});
    model.terms(assigned).term(point, alpha).equals(alpha);
    for (const [rank, column] of assigned.entries()) {
      model.term(point).term(column).atMost(1);
      if (lengths[rank] > lb) model.length(point, lb).length(column, lengths[rank]).atMostRadius();
    }
    for (const [rank, column] of assigned.entries()) model.length(column, lengths[rank]);
    model.length(point, alpha * lb).atMostRadius(alpha);
  }
  return model;
}

/** APC2: the radius reaches a distance, or each point is a center or has alpha nearer ones. */
function levelModel(reach: Reach<AlphaNeighborSpec>, bracket: Bracket): Formulation {
  const { p, alpha } = reach.spec;
  const model = stepModel(reach, bracket, true, (rows, point, nearer, reached) => {
    const others = nearer.filter((site) => site !== point);
    if (reached !== undefined) rows.term(reached, alpha);
    if (others.length >= alpha) rows.terms(others);
    rows.term(point, alpha).atLeast(alpha);
  });
  model.countCenters(p);
  return model;
}

const DEFAULT_STARTS = 10;

export function startAlphaNeighbor(proof: Proof<AlphaNeighborSpec>, starts = DEFAULT_STARTS): void {
  for (let start = 0; start < starts && !proof.isOver(); start++) {
    proof.offer(farthestFirst(proof, randomClient(proof), proof.spec.alpha).plan);
  }
}

function lifting(model: Formulate<AlphaNeighborSpec>): PaperMethod<AlphaNeighborSpec> {
  return exact<AlphaNeighborSpec, "starts" | "rounds">({
    parameters: (read) => ({
      starts: read.whole("starts", DEFAULT_STARTS, 0),
      rounds: read.whole("rounds", 100, 0),
    }),
    model,
    solve(proof, { starts, rounds }) {
      startAlphaNeighbor(proof, starts);
      const reach = proof.reach();
      const build = (bracket: Bracket): Formulation => model(reach, bracket);
      liftAtRoot(proof, build, rounds);
      solveModel(proof, build);
    },
  });
}

export const mipApc1 = lifting(assignmentModel);
export const mipApc2 = lifting(levelModel);

/** The bound that a model's relaxation converges to when it is lifted by its own value. */
function lifted(method: string, model: Formulate<AlphaNeighborSpec>): Bound<AlphaNeighborSpec> {
  const compute: Bound<AlphaNeighborSpec>["compute"] = (proof, reach) => {
    startAlphaNeighbor(proof);
    return void liftAtRoot(proof, (bracket) => model(reach(), bracket), Infinity);
  };
  return { name: `lifted ${method}`, slowness: 4, compute };
}

export const liftedBounds = [lifted("mip-apc2", levelModel), lifted("mip-apc1", assignmentModel)];
