import { type Answer, withSession } from "../../../engines/milp/session";
import type { Plan, SpecWithP } from "../../../problems/variant";
import { Formulation } from "./formulation";
import type { Proof } from "./proof";
import type { Reach } from "./sorted-reach";

/** Whether a radius can be met; undefined when the run ended first. */
export type CoverVerdict = boolean | undefined;

/** Slack for the value of a covering LP, relative to its budget. */
const LP_SLACK = 1e-6;

/** Bisects the distances in question, and raises the bound to the least at which `holds`. */
export function bisect(proof: Proof, reach: Reach, holds: (radius: number) => CoverVerdict): void {
  proof.raise(reach.atLeast(proof.run.lowerBound));
  for (let ceiling = Infinity; !proof.isOver(); ) {
    const radii = reach.ladder(proof.bracket).filter((radius) => radius < ceiling);
    if (radii.length === 0) return;
    const radius = radii[(radii.length - 1) >> 1];
    const verdict = holds(radius);
    if (verdict === undefined) return;
    if (verdict) ceiling = radius;
    else proof.raise(reach.above(radius));
  }
}

/** The fewest sites that give each client `demand` centers within the radius. */
export function coverFormulation(reach: Reach, radius: number, demand = 1): Formulation {
  const size = { columns: 0, rows: reach.clients.length, nonzeros: reach.total(radius) };
  const model = new Formulation(reach, { lb: radius, ub: radius }, size);
  for (const site of reach.sites) model.costs[site] = 1;
  for (const client of reach.clients) model.terms(reach.within(client, radius)).atLeast(demand);
  return model;
}

export interface RelaxedCover extends Answer {
  readonly verdict: CoverVerdict;
  /** How far the LP's value is below the budget. */
  readonly headroom: number;
}

export function relaxCover(proof: Proof, cover: Formulation, budget: number): RelaxedCover {
  return judgeCover(
    withSession(cover, (session) => session.solveLp(proof.isOver)),
    budget,
  );
}

export function judgeCover(answer: Answer, budget: number): RelaxedCover {
  const headroom = budget + LP_SLACK * Math.max(1, budget) - answer.bound;
  return { ...answer, headroom, verdict: answer.status === "stopped" ? undefined : headroom >= 0 };
}

/** Looks for an integer cover within the budget. False if there is none; undefined when the run ended first. */
export function findCover(proof: Proof, cover: Formulation, budget: number): Plan | false | undefined {
  // The solver's bound is good to about a millionth of the costs, and `admits` has the last word.
  const options = {
    cutoff: budget * (1 + 10 * LP_SLACK) + 0.001,
    firstSolution: true,
    shouldStop: proof.isOver,
  };
  return withSession(cover, (session) => {
    for (;;) {
      const { status, values } = session.solveMilp(options);
      if (!values) return status === "infeasible" ? false : undefined;
      const plan = cover.planOf(values);
      if (cover.admits(plan)) return plan;
      cover.exclude?.(plan);
    }
  });
}

/** The same as a verdict. It offers the cover. */
export function decideCover(proof: Proof, cover: Formulation, budget: number): CoverVerdict {
  const plan = findCover(proof, cover, budget);
  if (plan) proof.offer(plan);
  return plan && true;
}

/** Raises the bound to LB*, the least radius whose covering LP needs at most p sites. */
export function raiseToCoverLp(proof: Proof<SpecWithP>, reach: Reach, demand = 1): void {
  bisect(
    proof,
    reach,
    (radius) => relaxCover(proof, coverFormulation(reach, radius, demand), proof.spec.p).verdict,
  );
}
