import { InputError } from "../../common/errors";
import type { InstanceData } from "../../instance/instance-data";
import type { CapacitatedSpec } from "../../problems/capacitated";
import type { SpecWithP } from "../../problems/variant";
import { interleave } from "../../runtime/interleave";
import { FewestCentersModel } from "../../solvers/capacitated/fewest-centers-model";
import { reachWithin } from "../../solvers/capacitated/pairs-in-reach";
import { finish } from "../toolkit/finish-steps";
import type { Bound, PaperMethod, PaperModel } from "../toolkit/paper";
import type { Chosen, ParameterReader } from "../toolkit/parameter-reader";
import { checkNearPairs, checkPairs } from "../toolkit/size-limits";
import {
  type CapacitatedRun,
  checkSize,
  dualProbe,
  milpProbe,
  probeRadii,
  type RadiusProbe,
  SUBGRADIENT_STEPS,
} from "./radius-probes";

const readSteps = (read: ParameterReader): Chosen<"subgradientSteps"> => ({
  subgradientSteps: read.whole("subgradientSteps", SUBGRADIENT_STEPS, 1),
});

function check(name: string, { geometry }: InstanceData): void {
  checkPairs(name, geometry);
  checkNearPairs(name, geometry.clientCount * geometry.siteCount);
}

/** The bounding phase: bisection with a Lagrangean dual per radius, and its repair heuristic for the plans. */
export const lagrangean: PaperMethod<CapacitatedSpec, Chosen<"dual" | "subgradientSteps">> = {
  kind: "heuristic",
  parameters: (read) => ({ dual: read.oneOf("dual", "both", "D1", "D2"), ...readSteps(read) }),
  check,
  *run(run, { dual, subgradientSteps }) {
    for (const goal of ["bound", "plan"]) {
      for (const each of dual === "both" ? (["D1", "D2"] as const) : [dual]) {
        yield* probeRadii(run, dualProbe(run, each, subgradientSteps), { goal });
      }
    }
  },
};

const fewestCenters: PaperModel<SpecWithP> = {
  remark: "It minimises the number of centers within the radius ub, which is feasible if that is at most p.",
  build({ name, distances, spec, labels }, { ub }) {
    if (ub === Infinity)
      throw new InputError(`"${name}" has a model per radius: give one, as in { ub: 20 }.`);
    const reach = finish(reachWithin(distances, spec, ub));
    checkSize(name, reach);
    return new FewestCentersModel(reach, { labels }).model;
  },
};

/** The exact algorithm: the bounding phase with D2, and then PC(δ) as a MILP on the radii that are left. */
export const binarySearch: PaperMethod<CapacitatedSpec, Chosen<"order" | "subgradientSteps">> = {
  kind: "exact",
  model: fewestCenters,
  parameters: (read) => ({ order: read.oneOf("order", "binary", "sequential"), ...readSteps(read) }),
  check,
  *run(run, { order, subgradientSteps }, name) {
    yield* probeRadii(run, dualProbe(run, "D2", subgradientSteps));
    yield* probeRadii(run, milpProbe(run, name, false), { order });
  },
};

export function radiusBound(name: string, probeOf: (run: CapacitatedRun) => RadiusProbe): Bound<SpecWithP> {
  return { name, compute: ({ run }) => void interleave([probeRadii(run, probeOf(run))], run.isOver) };
}
