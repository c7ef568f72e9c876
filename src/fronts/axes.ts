import { checkChoice, quote } from "../common/checks";
import { InputError } from "../common/errors";
import type { InstanceData } from "../instance/instance-data";
import { restrictSites } from "../problems/constraints";
import { evaluateInTurns } from "../problems/evaluate";
import { type By, Headcount } from "../problems/headcount";
import { distancesFor } from "../problems/own-weighting";
import { isFaultTolerant, summedBy, variantOf } from "../problems/registry";
import type { Plan, Spec } from "../problems/variant";
import { ruleOf } from "../solvers/rules";
import type { Distances } from "../space/distances";
import { WHOLE_PLANE, type Window } from "./ledger";
import { type Against, NO_CAP } from "./oracle";

/** What a front is traced over. Against another problem, both specs hold the open and forbidden sites of both. */
export interface Axes {
  readonly spec: Spec;
  readonly against: Against;
  readonly window: Window;
}

export function isPairable(spec: Spec): boolean {
  return variantOf(spec).plain === true && variantOf(spec).aggregate === "max";
}

/** From the least p that the problem accepts to its own, or to all allowed sites. */
export function axesAgainstP(instance: InstanceData, spec: Spec, toSaturation: boolean): Axes {
  const variant = variantOf(spec);
  if (spec.p === undefined) {
    const advice = variant.varies
      ? `no p. Use against: "${variant.varies}"`
      : "a budget and no p. Use sweep to vary the budget";
    throw new InputError(`The ${variant.title} has ${advice}.`);
  }
  const least = Math.max(variant.leastP?.(spec) ?? 1, spec.open.length);
  const most = toSaturation ? Math.max(spec.p, instance.sites.count - spec.forbidden.length) : spec.p;
  const window = {
    least: { objective: 0, against: least },
    most: { objective: NO_CAP, against: most },
    whole: true,
  };
  return { spec, against: "p", window };
}

function axesAgainstProblem(instance: InstanceData, spec: Spec, other: Spec): Axes {
  const againstMedian = ruleOf(spec) && summedBy(other, "sum") === 1;
  const ofMedian = ruleOf(other) && other.p !== undefined && summedBy(spec, "sum") === 1;
  const unsupported = !againstMedian && !ofMedian && [spec, other].find((one) => !isPairable(one));
  if (unsupported) {
    throw new InputError(
      "A front between two problems takes any two of center, allNeighbor, alphaNeighbor, alphaClosest and " +
        `nextCenter, not ${unsupported.variant}; or center, allNeighbor, alphaNeighbor or hardening against a ` +
        "median. Use compare to set other variants side by side.",
    );
  }
  if (spec.p !== undefined && spec.p !== other.p) {
    throw new InputError(
      `A front scores one plan under both problems, so they need the same p, not ${spec.p} and ${other.p}.`,
    );
  }
  return {
    spec: restrictSites(instance, spec, other),
    // A budget decides the number of centers, whatever the median's own p.
    against: spec.p === undefined ? other : restrictSites(instance, other, spec),
    window: WHOLE_PLANE,
  };
}

function headcountOf({ geometry }: InstanceData, spec: Spec): Headcount {
  return new Headcount(geometry, spec as Spec & By);
}

/** Over every value of the parameter, whatever the problem's own. */
function axesAgainstParameter(instance: InstanceData, spec: Spec, against: "share" | "radius"): Axes {
  const { varies, title } = variantOf(spec);
  if (varies !== against) {
    const fitting = against === "share" ? "partialCenter" : "cover or maxCover";
    throw new InputError(`The ${title} has no ${against} to vary. against: "${against}" needs ${fitting}.`);
  }
  if (against === "radius") return { spec, against, window: WHOLE_PLANE };
  const most = { objective: NO_CAP, against: headcountOf(instance, spec).total - 1 };
  return { spec, against, window: { ...WHOLE_PLANE, most, whole: true } };
}

/** Checks `against` and `upTo`. */
export function axesOf(instance: InstanceData, spec: Spec, given: Against | undefined, upTo: unknown): Axes {
  const against = given ?? (isFaultTolerant(spec) ? "undisrupted" : spec.p === undefined ? "radius" : "p");
  if (upTo !== undefined) checkChoice("upTo", upTo, ["saturation"]);
  if (against === "p") return axesAgainstP(instance, spec, upTo !== undefined);
  if (upTo !== undefined) throw new InputError('upTo: "saturation" needs against: "p".');
  if (typeof against === "object" && "variant" in against) return axesAgainstProblem(instance, spec, against);
  if (against === "share" || against === "radius") return axesAgainstParameter(instance, spec, against);
  if (against !== "undisrupted") {
    throw new InputError(
      `against must be "undisrupted", "p", "share", "radius" or another problem, not ${quote(against)}.`,
    );
  }
  if (isFaultTolerant(spec)) return { spec, against, window: WHOLE_PLANE };
  throw new InputError(
    `Nothing fails in the ${variantOf(spec).title}, so it has no undisrupted radius. ` +
      'Use against: "p" or another problem.',
  );
}

/** The problem at a value of the other axis. It differs from the front's own where that axis is a parameter. */
export function specAt(instance: InstanceData, { spec, against }: Axes, value: number): Spec {
  if (against === "p" || against === "radius") return { ...spec, [against]: value };
  return against === "share"
    ? { ...spec, [against as string]: headcountOf(instance, spec).shareLeaving(value) }
    : spec;
}

/** The value on the other axis, by the plain evaluator. */
export async function scoreAgainst(
  distances: Distances,
  { spec, against }: Axes,
  plan: Plan,
): Promise<number> {
  if (against === "p" || against === "radius") return Reflect.get(spec, against);
  if (against === "share") {
    return new Headcount(distances.geometry, spec as Spec & By).allowance(Reflect.get(spec, against));
  }
  const other: Spec = against === "undisrupted" ? { ...spec, variant: "center" } : against;
  return evaluateInTurns(distancesFor(distances, other), other, plan);
}

/** Whether the other axis is one of the problem's own parameters. */
export function isParameter(against: Against): against is "p" | "share" | "radius" {
  return typeof against === "string" && against !== "undisrupted";
}
