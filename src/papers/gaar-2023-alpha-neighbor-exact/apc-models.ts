import type { AlphaNeighborSpec } from "../../problems/alpha-neighbor";
import { exact } from "../toolkit/exact/exact-method";
import { type Formulate, Formulation } from "../toolkit/exact/formulation";
import { farthestFirst, randomClient } from "../toolkit/exact/greedy-starts";
import { stepModel } from "../toolkit/exact/ladder-model";
import type { Bracket } from "../toolkit/exact/model-setting";
import type { Proof } from "../toolkit/exact/proof";
import { liftAtRoot, solveModel } from "../toolkit/exact/solve-model";
import type { Reach } from "../toolkit/exact/sorted-reach";
import type { Bound } from "../toolkit/paper";
import type { Chosen, ParameterReader } from "../toolkit/parameter-reader";
import { ClosestRows } from "./closest-rows";

/** APC1: a point that is no center is assigned to alpha centers. The radius rows are lifted by `lb`. */
export function assignmentModel(
  reach: Reach<AlphaNeighborSpec>,
  bracket: Bracket,
  closest?: ClosestRows,
): Formulation {
  const { p, alpha } = reach.spec;
  const { lb, ub } = bracket;
  const pairs = reach.total(ub);
  const model = new Formulation(reach, bracket, { columns: pairs, rows: 3 * pairs, nonzeros: 9 * pairs });
  model.countCenters(p);
  const assignments = reach.clients.map((point) => {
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
    return { sites, columns: assigned };
  });
  closest?.writeInto(model, assignments);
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

const readLifting = (read: ParameterReader): Chosen<"starts" | "rounds"> => ({
  starts: read.whole("starts", DEFAULT_STARTS, 0),
  rounds: read.whole("rounds", 100, 0),
});

export const mipApc1 = exact<AlphaNeighborSpec, "starts" | "rounds" | "closestAssignment">({
  parameters: (read) => ({ ...readLifting(read), closestAssignment: read.flag("closestAssignment", false) }),
  model: assignmentModel,
  solve(proof, { starts, rounds, closestAssignment }) {
    startAlphaNeighbor(proof, starts);
    const reach = proof.reach();
    const closest = new ClosestRows(proof.spec.alpha);
    const build = (bracket: Bracket): Formulation => assignmentModel(reach, bracket, closest);
    liftAtRoot(proof, build, rounds, (values) => closestAssignment && closest.separate(values));
    solveModel(proof, build);
  },
});

export const mipApc2 = exact<AlphaNeighborSpec, "starts" | "rounds">({
  parameters: readLifting,
  model: levelModel,
  solve(proof, { starts, rounds }) {
    startAlphaNeighbor(proof, starts);
    const reach = proof.reach();
    const build = (bracket: Bracket): Formulation => levelModel(reach, bracket);
    liftAtRoot(proof, build, rounds);
    solveModel(proof, build);
  },
});

/** The bound that a model's relaxation converges to when it is lifted by its own value. */
function lifted(method: string, model: Formulate<AlphaNeighborSpec>): Bound<AlphaNeighborSpec> {
  const compute: Bound<AlphaNeighborSpec>["compute"] = (proof, reach) => {
    startAlphaNeighbor(proof);
    return void liftAtRoot(proof, (bracket) => model(reach(), bracket), Infinity);
  };
  return { name: `lifted ${method}`, slowness: 4, compute };
}

export const liftedBounds = [lifted("mip-apc2", levelModel), lifted("mip-apc1", assignmentModel)];
