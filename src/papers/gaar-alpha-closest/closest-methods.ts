import { withSession } from "../../engines/milp/session";
import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import { allOpenSum } from "../toolkit/exact/distance-sums";
import { exact } from "../toolkit/exact/exact-method";
import type { Formulation } from "../toolkit/exact/formulation";
import { descendBySwaps, farthestFirst, randomClient } from "../toolkit/exact/greedy-starts";
import type { Bracket } from "../toolkit/exact/model-setting";
import type { Proof } from "../toolkit/exact/proof";
import { learn, liftAtRoot, openLargest, solveModel } from "../toolkit/exact/solve-model";
import type { Reach } from "../toolkit/exact/sorted-reach";
import type { Chosen } from "../toolkit/parameter-reader";
import { type AssignmentModel, assignmentModel, layerModel, subsetModel } from "./closest-models";
import { liftedWeights } from "./lifted-cut";

const DEFAULT_STARTS = 10;

type ClosestProof = Proof<AlphaClosestSpec>;
type ClosestReach = Reach<AlphaClosestSpec>;
type Keys = "starts" | "rounds" | "stalls" | "liftedClients";

/** Weights by rank, as lengths. A cut stays valid as the bracket narrows. */
interface LiftedCut {
  readonly client: number;
  readonly weights: Float64Array;
}

export function startAlphaClosest(proof: ClosestProof, starts = DEFAULT_STARTS): ClosestReach {
  for (let start = 0; start < starts && !proof.isOver(); start++) {
    descendBySwaps(proof, farthestFirst(proof, randomClient(proof), proof.spec.alpha, true).plan);
  }
  const reach = proof.reach();
  proof.raise(allOpenSum(reach));
  return reach;
}

function addCut({ model, assigned }: AssignmentModel, { client, weights }: LiftedCut): void {
  for (const [rank, column] of assigned[client].entries()) model.length(column, weights[rank]);
  model.atMostRadius();
}

function withCuts(reach: ClosestReach, bracket: Bracket, cuts: readonly LiftedCut[]): AssignmentModel {
  const built = assignmentModel(reach, bracket);
  for (const cut of cuts) addCut(built, cut);
  return built;
}

/** What the client pays if it takes the open shares of its sites from the nearest on. */
function nearestFill(reach: ClosestReach, client: number, values: Float64Array): number {
  let [missing, sum] = [reach.spec.alpha, 0];
  for (const [rank, site] of reach.within(client).entries()) {
    const share = Math.min(values[site], missing);
    sum += share * reach.lengths[client][rank];
    missing -= share;
  }
  return sum;
}

function separate(
  proof: ClosestProof,
  reach: ClosestReach,
  built: AssignmentModel,
  values: Float64Array,
  most: number,
): LiftedCut[] {
  const { model, assigned } = built;
  const { unit } = model;
  const { lb, ub } = proof.bracket;
  const objective = values[model.radius()] + model.tolerance / unit;
  const fills = reach.clients.map((client) => nearestFill(reach, client, values));
  const worstFirst = [...reach.clients].sort((a, b) => fills[b] - fills[a]);
  return worstFirst.slice(0, most).flatMap((client) => {
    const shares = assigned[client].map((column) => values[column]);
    const lengths = reach.lengths[client].slice(0, shares.length).map((length) => length / unit);
    const weights = liftedWeights(
      lengths,
      shares,
      reach.spec.alpha,
      { lb: lb / unit, ub: ub / unit },
      objective,
    );
    return weights ? { client, weights: weights.map((weight) => weight * unit) } : [];
  });
}

/** Adds lifted cuts to the relaxation, and fixes columns anew after a better plan. Returns the cuts that bind. */
function cutAtRoot(proof: ClosestProof, reach: ClosestReach, parameters: Chosen<Keys>): LiftedCut[] {
  let cuts: LiftedCut[] = [];
  let [round, stalled, value] = [0, 0, -Infinity];
  const isDone = (): boolean => round >= parameters.rounds || stalled >= parameters.stalls || proof.isOver();
  while (!isDone()) {
    const built = withCuts(reach, proof.bracket, cuts);
    const { model } = built;
    const firstCutRow = model.rowCount - cuts.length;
    const radius = model.radius();
    withSession(model, (session) => {
      let prices: ArrayLike<number> = [];
      for (; !isDone() && proof.bracket.ub === model.bracket.ub; round++) {
        session.setBounds(radius, proof.run.lowerBound / model.unit, model.columnUpper[radius]);
        const answer = session.solveLp(proof.isOver);
        const lifted = proof.run.lowerBound;
        if (model.lengthOf(answer.bound) > lifted + model.tolerance) learn(proof, model, answer);
        stalled = model.lengthOf(answer.bound) > value + model.tolerance ? 0 : stalled + 1;
        value = model.lengthOf(answer.bound);
        if (!answer.values || proof.isOver()) continue;
        prices = answer.rowDuals ?? [];
        openLargest(proof, model, answer.values);
        for (const cut of separate(proof, reach, built, answer.values, parameters.liftedClients)) {
          addCut(built, cut);
          cuts.push(cut);
        }
      }
      cuts = cuts.filter((_, index) => prices[firstCutRow + index] !== 0);
    });
  }
  return cuts;
}

export const mipF1 = exact<AlphaClosestSpec, Keys>({
  adds: true,
  parameters: (read) => ({
    starts: read.whole("starts", DEFAULT_STARTS, 0),
    rounds: read.whole("rounds", 150, 0),
    stalls: read.whole("stalls", 5, 1),
    liftedClients: read.whole("liftedClients", 20, 0),
  }),
  model: (reach, bracket): Formulation => assignmentModel(reach, bracket).model,
  solve(proof, parameters) {
    const reach = startAlphaClosest(proof, parameters.starts);
    const cuts = cutAtRoot(proof, reach, parameters);
    solveModel(proof, (bracket) => withCuts(reach, bracket, cuts).model);
  },
});

export const mipF2 = exact<AlphaClosestSpec, "starts">({
  adds: true,
  parameters: (read) => ({ starts: read.whole("starts", DEFAULT_STARTS, 0) }),
  model: layerModel,
  solve(proof, { starts }) {
    const reach = startAlphaClosest(proof, starts);
    solveModel(proof, (bracket) => layerModel(reach, bracket));
  },
});

export const mipF3 = exact<AlphaClosestSpec, "starts" | "linking" | "rounds">({
  adds: true,
  parameters: (read) => ({
    starts: read.whole("starts", DEFAULT_STARTS, 0),
    linking: read.oneOf("linking", "each", "sum"),
    rounds: read.whole("rounds", 0, 0),
  }),
  model: subsetModel,
  solve(proof, { starts, linking, rounds }) {
    const reach = startAlphaClosest(proof, starts);
    const build = (bracket: Bracket): Formulation => subsetModel(reach, bracket, linking === "sum");
    liftAtRoot(proof, build, rounds);
    solveModel(proof, build);
  },
});
