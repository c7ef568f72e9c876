import type { CapacitatedSpec } from "../../problems/capacitated";
import type { NamedMethod } from "../../runtime/method";
import { type Chosen, readParameters } from "../constrained/parameters";
import { oneOf, whole } from "../toolkit/exact/exact-method";
import { checkNearPairs } from "../toolkit/size-limits";
import { ALBAREDA, dualProbe, milpProbe, probeRadii, SUBGRADIENT_STEPS } from "./radius-probes";

const stepReader = { subgradientSteps: whole(SUBGRADIENT_STEPS, 1) };

/** The bounding phase: bisection with a Lagrangean dual per radius, and its repair heuristic for the plans. */
export const lagrangean: NamedMethod<CapacitatedSpec> = {
  source: ALBAREDA,
  kind: "heuristic",
  parameters: (given) =>
    readParameters("lagrangean", given, { dual: oneOf("both", "D1", "D2"), ...stepReader }),
  check: ({ clients, sites }) => checkNearPairs("lagrangean", clients.count * sites.count),
  *run(run) {
    const { dual, subgradientSteps } = run.parameters as Chosen<"dual" | "subgradientSteps">;
    for (const goal of ["bound", "plan"]) {
      for (const each of dual === "both" ? (["D1", "D2"] as const) : [dual]) {
        yield* probeRadii(run, dualProbe(run, each, subgradientSteps), { goal });
      }
    }
  },
};

/** The exact algorithm: the bounding phase with D2, and then PC(δ) as a MILP on the radii that are left. */
export const binarySearch: NamedMethod<CapacitatedSpec> = {
  source: ALBAREDA,
  kind: "exact",
  parameters: (given) =>
    readParameters("binary-search", given, { order: oneOf("binary", "sequential"), ...stepReader }),
  check: ({ clients, sites }) => checkNearPairs("binary-search", clients.count * sites.count),
  *run(run) {
    const { order, subgradientSteps } = run.parameters as Chosen<"order" | "subgradientSteps">;
    yield* probeRadii(run, dualProbe(run, "D2", subgradientSteps));
    yield* probeRadii(run, milpProbe(run, "binary-search", false), { order });
  },
};
