import { withSession } from "../../engines/milp/session";
import type { SpecWithP } from "../../problems/variant";
import { countWithin } from "../../space/found";
import { Formulation } from "../toolkit/exact/formulation";
import type { Proof } from "../toolkit/exact/proof";
import { openLargest } from "../toolkit/exact/solve-model";
import { Reach } from "../toolkit/exact/sorted-reach";
import { undominatedSites } from "../toolkit/exact/undominated";

/** The paper's "very large" cost of missing the second threshold, with 1 for missing the first. */
const SECOND_COST = 1000;
const SLACK = 1e-3;

/** Algorithm R: swaps a center of the best plan for any site that covers all of its clients, until none does. */
function refine(proof: Proof, reach: Reach): void {
  const { distances, spec, run } = proof;
  const centers = [...(run.best?.centers ?? [])];
  const barred = new Set(centers);
  for (let slot = 0; slot < centers.length && !proof.isOver(); slot++) {
    const covers = (site: number) => (client: number) => distances.between(client, site) <= run.upperBound;
    const clients = reach.clients.filter(covers(centers[slot]));
    if (spec.open.includes(centers[slot]) || clients.length === 0) continue;
    const candidates = reach.within(clients[0], run.upperBound);
    const better = candidates.find((site) => !barred.has(site) && clients.every(covers(site)));
    if (better === undefined) continue;
    barred.add(better);
    centers[slot] = better;
    slot = proof.offer({ centers: [...centers] }) ? -1 : slot - 1;
  }
}

/** AUX, or with `near` AUX_J, which keeps half of those centers. Its objective counts the thresholds missed. */
function auxiliaryModel(whole: Reach, [first, second]: number[], near: readonly number[]): Formulation {
  const bracket = { lb: first, ub: second };
  const sites = undominatedSites(whole, bracket, [...whole.spec.open, ...near]);
  const reach = new Reach(whole.setting, second, whole.clients, sites);
  const size = {
    columns: 2,
    rows: 2 * reach.clients.length,
    nonzeros: reach.total(first) + reach.total(second),
  };
  const model = new Formulation(reach, bracket, size);
  const missed = [1, SECOND_COST].map((cost) => model.addColumn({ cost }));
  for (const client of reach.clients) {
    model.term(missed[0]).terms(reach.within(client, first)).atLeast(1);
    model.term(missed[1]).terms(reach.within(client, second)).atLeast(1);
  }
  model.term(missed[0]).term(missed[1], -1).atLeast(0);
  model.countCenters(Math.min(whole.spec.p ?? 0, sites.length));
  if (near.length > 0) model.terms(near).atLeast(Math.ceil(near.length / 2));
  return model;
}

export interface Step {
  /** The interval to split in thirds. `from` is a distance below the best plan's radius. */
  readonly from: number;
  readonly to: number;
  readonly seconds: number;
  /** Whether to search only near the best plan, which proves nothing. */
  readonly nearBest?: boolean;
}

/**
 * Algorithms CA and CH: solves the auxiliary model until it gives a better plan or passes a threshold.
 * Returns the new lower end of the interval, or undefined if neither end moved in time.
 */
export function narrowBracket(proof: Proof<SpecWithP>, reach: Reach, step: Step): number | undefined {
  const { run } = proof;
  const radii = reach.ladder({ lb: step.from, ub: Math.min(step.to, proof.bracket.ub) });
  const width = radii[radii.length - 1] - step.from;
  const thresholds = [1, 2].map((thirds) => radii[countWithin(radii, step.from + (thirds * width) / 3) - 1]);
  const model = auxiliaryModel(reach, thresholds, (step.nearBest && run.best?.centers) || []);
  const [before, deadline] = [run.upperBound, performance.now() + 1000 * step.seconds];
  let bound = 0;
  const shouldStop = (): boolean =>
    bound > SLACK || run.upperBound < before || performance.now() > deadline || proof.isOver();
  const onBound = (value: number): void => {
    bound = Math.max(bound, value);
  };
  const onSolution = (values: Float64Array): void => void proof.offer(model.planOf(values));
  withSession(model, (session) => {
    const relaxed = session.solveLp(shouldStop);
    onBound(relaxed.bound);
    if (relaxed.values) openLargest(proof, model, relaxed.values);
    if (shouldStop()) return;
    const answer = session.solveMilp({ shouldStop, onBound, onSolution });
    onBound(answer.bound);
    if (answer.values) onSolution(answer.values);
  });
  if (run.upperBound < before) refine(proof, reach);
  if (bound > SLACK) return reach.above(thresholds[Number(bound > 1 + SECOND_COST * SLACK)]);
  return run.upperBound < before ? step.from : undefined;
}
