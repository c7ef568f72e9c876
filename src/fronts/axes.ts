import { checkChoice, quote } from "../common/checks";
import { InputError } from "../common/errors";
import type { InstanceData } from "../instance/instance-data";
import { restrict } from "../problems/constraints";
import { evaluateInTurns } from "../problems/evaluate";
import { isFaultTolerant, variantOf } from "../problems/registry";
import type { Plan, Spec } from "../problems/variant";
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
    throw new InputError(`The ${variant.title} has a budget and no p. Use sweep to vary the budget.`);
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
  const unsupported = [spec, other].find((one) => !isPairable(one));
  if (unsupported) {
    throw new InputError(
      "A front between two problems takes any two of center, allNeighbor, alphaNeighbor, alphaClosest and " +
        `nextCenter, not ${unsupported.variant}. Use compare to set other variants side by side.`,
    );
  }
  if (spec.p !== other.p) {
    throw new InputError(
      `A front scores one plan under both problems, so they need the same p, not ${spec.p} and ${other.p}.`,
    );
  }
  return {
    spec: restrict(instance, spec, other),
    against: restrict(instance, other, spec),
    window: WHOLE_PLANE,
  };
}

/** Checks `against` and `upTo`. */
export function axesOf(instance: InstanceData, spec: Spec, given: Against | undefined, upTo: unknown): Axes {
  const against = given ?? (isFaultTolerant(spec) ? "undisrupted" : "p");
  if (upTo !== undefined) checkChoice("upTo", upTo, ["saturation"]);
  if (against === "p") return axesAgainstP(instance, spec, upTo !== undefined);
  if (upTo !== undefined) throw new InputError('upTo: "saturation" needs against: "p".');
  if (typeof against === "object" && "variant" in against) return axesAgainstProblem(instance, spec, against);
  if (against !== "undisrupted") {
    throw new InputError(`against must be "undisrupted", "p" or another problem, not ${quote(against)}.`);
  }
  if (isFaultTolerant(spec)) return { spec, against, window: WHOLE_PLANE };
  throw new InputError(
    `Nothing fails in the ${variantOf(spec).title}, so it has no undisrupted radius. ` +
      'Use against: "p" or another problem.',
  );
}

/** The value on the other axis, by the plain evaluator. */
export async function scoreAgainst(
  distances: Distances,
  { spec, against }: Axes,
  plan: Plan,
): Promise<number> {
  if (against === "p") return spec.p ?? plan.centers.length;
  return evaluateInTurns(
    distances,
    against === "undisrupted" ? { ...spec, variant: "center" } : against,
    plan,
  );
}
