import { type Answer, withSession } from "../../../engines/milp/session";
import type { Plan } from "../../../problems/variant";
import { type Formulation, padded } from "./formulation";
import type { Bracket } from "./model-setting";
import type { Proof } from "./proof";

/** Rounding a bound up takes time, so the solver's smallest steps are not reported. */
const LEAST_RISE = 1.0005;

/** Solves the relaxation, and raises the bound to the next value that the objective can take. */
export function relax(proof: Proof, model: Formulation): Answer {
  const answer = withSession(model, (session) => session.solveLp(proof.isOver));
  learn(proof, model, answer);
  return answer;
}

export function learn(proof: Proof, model: Formulation, { status, bound }: Answer): void {
  proof.raise(status === "infeasible" ? Infinity : model.proves(bound));
}

/** Solves the model, reporting its plans and bounds as they come. */
export function branch(proof: Proof, model: Formulation, onPlan?: (plan: Plan) => void): Answer {
  let reported = 0;
  const offer = (values: Float64Array): void => {
    const plan = model.planOf(values);
    if (model.admits(plan)) proof.offer(plan);
    onPlan?.(plan);
  };
  const onBound = (bound: number): void => {
    if (!(bound > reported * LEAST_RISE && bound < Infinity)) return;
    reported = bound;
    proof.raise(model.proves(bound));
  };
  const answer = withSession(model, (session) =>
    session.solveMilp({ shouldStop: proof.isOver, onSolution: offer, onBound }),
  );
  if (answer.values) offer(answer.values);
  learn(proof, model, answer);
  return answer;
}

/**
 * Solves a model of the plans better than the best. One solve is enough, unless objective values lie closer
 * than the solver's tolerances: the next model then leaves out the plan found, and its equals.
 */
export function solveModel(proof: Proof, build: (bracket: Bracket) => Formulation): void {
  const seen: Plan[] = [];
  while (!proof.isOver()) {
    const before = proof.run.upperBound;
    const model = build(proof.bracket);
    for (const plan of seen) model.exclude?.(plan);
    const { status, values, bound } = branch(proof, model);
    if (status !== "optimal" || !values) return;
    if (model.settles(bound, proof.run.upperBound)) proof.raise(Infinity);
    if (!model.exclude && proof.run.upperBound === before) return;
    seen.push(model.planOf(values));
  }
}

/** Opens the p sites with the largest values in a relaxation. */
export function openLargest(proof: Proof, { scope }: Formulation, values: Float64Array): boolean {
  const open = new Set(proof.spec.open);
  const ranked = scope.sites.filter((site) => !open.has(site)).sort((a, b) => values[b] - values[a]);
  return proof.offer(padded(proof, [...open, ...ranked].slice(0, proof.spec.p)));
}

/** Rebuilds the model on the bounds that its own relaxation gives, until they stop moving and `separate` finds no cut. */
export function liftAtRoot(
  proof: Proof,
  build: (bracket: Bracket) => Formulation,
  rounds: number,
  separate?: (values: Float64Array) => boolean,
): void {
  for (let round = 0; round < rounds && !proof.isOver(); round++) {
    const model = build(proof.bracket);
    const { values } = relax(proof, model);
    if (!values) return;
    const cut = separate?.(values);
    if (!openLargest(proof, model, values) && !cut && proof.run.lowerBound === model.bracket.lb) return;
  }
}
