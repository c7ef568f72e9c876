import { mentionAll } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import { describeParts } from "../instance/network/largest-component";
import { faultOf } from "../problems/constraints";
import { evaluateInTurns } from "../problems/evaluate";
import type { Plan, Spec } from "../problems/variant";
import { Distances } from "../space/distances";
import { gapOf, type Outcome, type Settings, type Status, type StoppedBy } from "./outcome";
import type { Standing } from "./standing";

/** A solver may add the same distances in another order than the evaluator does. */
const ROUNDING = 1e-11;

/** The same plan with its sites in rising order. */
export function tidy(plan: Plan): Plan {
  const rising = (sites: readonly number[]): number[] => [...sites].sort((a, b) => a - b);
  return {
    ...plan,
    centers: rising(plan.centers),
    ...(plan.hardened && { hardened: rising(plan.hardened) }),
  };
}

/** The plain evaluator has the last word: a plan or bound that it contradicts is never reported. */
async function audit(instance: InstanceData, spec: Spec, plan: Plan, standing: Standing): Promise<number> {
  const refuse = (fault: string): Error =>
    new Error(
      `Internal error in the ${spec.variant} solver on ${instance.name}: ${fault}. Please report it.`,
    );
  const fault = faultOf(instance, spec, plan);
  if (fault) throw refuse(`its plan is invalid, as ${fault}`);
  const objective = await evaluateInTurns(new Distances(instance.geometry), spec, plan);
  if (!(Math.abs(objective - standing.objective) <= ROUNDING * standing.objective)) {
    throw refuse(`it scored its plan ${standing.objective}, but the objective is ${objective}`);
  }
  if (standing.lowerBound > objective * (1 + ROUNDING)) {
    throw refuse(`its lower bound ${standing.lowerBound} is above a plan of ${objective}`);
  }
  return objective;
}

function whyInfeasible(instance: InstanceData, { infeasibility, witness }: Standing): string {
  const { reason, clients = [] } = infeasibility ?? {
    reason: "No plan serves every client.",
    clients: witness,
  };
  const named =
    clients.length > 0 &&
    `See client${clients.length > 1 ? "s" : ""} ${mentionAll(instance.clients, clients)}.`;
  return [reason, named, describeParts(instance)].filter(Boolean).join(" ");
}

function whyUnknown(cause: StoppedBy, { method, timeLimit, iterations }: Settings): string {
  const before = "before a plan was found or ruled out";
  if (cause === "interrupt") return `The run was interrupted ${before}.`;
  if (cause === "time")
    return `The time limit of ${timeLimit} s came ${before}. Raise timeLimit, or give a start.`;
  if (iterations < Infinity)
    return `The method "${method}" ended within its ${iterations} iterations, ${before}.`;
  return `The method "${method}" ended ${before}.${method === "auto" ? "" : ' The default method, "auto", goes on until it knows.'}`;
}

/** Turns the end of a run into its outcome. `cause` is why it stopped, unless a proof or the target did. */
export async function conclude(
  instance: InstanceData,
  spec: Spec,
  standing: Standing,
  ending: { settings: Settings; cause: StoppedBy; warnings: readonly string[] },
): Promise<Outcome> {
  const { settings, cause, warnings } = ending;
  const plan = standing.plan && tidy(standing.plan);
  const objective = plan ? await audit(instance, spec, plan, standing) : Infinity;
  const proved = standing.lowerBound >= standing.objective;
  const lowerBound = proved ? objective : Math.min(standing.lowerBound, objective);
  const status: Status = plan ? (proved ? "optimal" : "feasible") : proved ? "infeasible" : "unknown";
  const last = { seconds: standing.seconds, objective, lowerBound, gap: gapOf(objective, lowerBound) };
  return {
    ...last,
    status,
    stoppedBy: proved ? "proof" : plan && standing.objective <= settings.target ? "target" : cause,
    plan,
    secondsToBest: standing.secondsToBest,
    reason: plan ? undefined : proved ? whyInfeasible(instance, standing) : whyUnknown(cause, settings),
    witness: standing.witness,
    history: [...standing.history, last],
    settings,
    warnings,
  };
}
