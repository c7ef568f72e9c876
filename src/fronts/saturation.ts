import { InputError } from "../common/errors";
import { justBelow, range } from "../common/numbers";
import type { InstanceData } from "../instance/instance-data";
import { evaluateInTurns } from "../problems/evaluate";
import { variantOf } from "../problems/registry";
import type { Spec } from "../problems/variant";
import { type SolverOptions, settle } from "../solve/options";
import type { Outcome } from "../solve/outcome";
import { ruleOf } from "../solvers/rules";
import { Distances } from "../space/distances";
import { auditedPoints, type FrontPointData } from "./audited-points";
import { axesAgainstP } from "./axes";
import { FrontSearch } from "./front-search";
import { traceFront } from "./trace-front";

export interface SaturationData {
  /** The least p beyond which more centers do not help. */
  readonly p: number;
  /** The objective from that p on. */
  readonly objective: number;
  /** Whether it is proved that no smaller p reaches that objective, and that no larger one beats it. */
  readonly proved: boolean;
  /** The problem at that p, and its solution. */
  readonly spec: Spec;
  readonly outcome: Outcome;
}

function noPlan(instance: InstanceData, spec: Spec, reason: string | undefined): InputError {
  const cause = reason ?? "No plan was found within the limits.";
  return new InputError(`The ${variantOf(spec).title} on ${instance.name} has no saturation point. ${cause}`);
}

function saturationAt(
  { against, objective, spec, outcome }: FrontPointData,
  proved: boolean,
): SaturationData {
  return { p: against, objective, proved, spec, outcome };
}

/** With a covering rule, opening every site gives the least objective, and only the fewest centers are in question. */
async function byCovering(
  instance: InstanceData,
  spec: Spec,
  options: SolverOptions,
): Promise<SaturationData> {
  const { least, most } = axesAgainstP(instance, spec, true).window;
  const forbidden = new Set(spec.forbidden);
  const everySite = { centers: range(instance.sites.count).filter((site) => !forbidden.has(site)) };
  const objective = await evaluateInTurns(new Distances(instance.geometry), spec, everySite);
  if (objective === Infinity) {
    throw noPlan(
      instance,
      spec,
      variantOf(spec).whyInfeasible?.(instance, spec) ?? "No plan serves every client.",
    );
  }
  const window = { least: { ...least, objective }, most: { ...most, objective }, whole: true };
  const search = new FrontSearch(
    instance,
    { spec, against: "p", window },
    settle(instance, spec, options),
    options,
  );
  search.ledger.refute({ objective: justBelow(objective), against: most.against });
  search.ledger.addPlan(everySite, { objective, against: most.against });
  if (options.start) await search.addStart(options.start);
  await search.withProgressLine(() => search.trace());
  const [point] = await auditedPoints(search);
  return saturationAt(point, search.ledger.complete);
}

/** The least p at which the objective reaches its floor, whatever the problem's own p. */
export async function saturationPoint(
  instance: InstanceData,
  spec: Spec,
  options: SolverOptions = {},
): Promise<SaturationData> {
  if (ruleOf(spec)) return byCovering(instance, spec, options);
  const front = await traceFront(instance, spec, { ...options, against: "p", upTo: "saturation" });
  const last = front.points.at(-1);
  if (!last) throw noPlan(instance, spec, front.reason);
  return saturationAt(last, front.complete);
}
