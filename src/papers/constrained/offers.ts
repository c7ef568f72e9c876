import { InputError } from "../../common/errors";
import { range } from "../../common/numbers";
import type { LinearModel } from "../../engines/milp/linear-model";
import type { SecondPreferredSpec } from "../../problems/second-preferred";
import type { SpecWithP, VariantName } from "../../problems/variant";
import { interleave } from "../../runtime/interleave";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { AssignmentModel } from "../../solvers/capacitated/assignment-model";
import { reachWithin } from "../../solvers/capacitated/pairs-in-reach";
import { Remedies } from "../../solvers/second-preferred/remedies";
import { Routes } from "../../solvers/second-preferred/routes";
import {
  ALBAREDA,
  type CapacitatedRun,
  checkSize,
  dualProbe,
  lpProbe,
  milpProbe,
  type Probe,
  probeRadii,
  SUBGRADIENT_STEPS,
} from "../albareda-2010-capacitated/radius-probes";
import { HINOJOSA } from "../hinojosa-2023-second-preferred/user-routes";
import {
  checkFormulation,
  type FormulationName,
  wholeModel,
} from "../hinojosa-2023-second-preferred/whole-models";
import type { Bracket, Setting } from "../toolkit/exact/model-setting";

/** A formulation for `problem.model(name)`. Its objective is in the instance's own units. */
export interface OfferedModel {
  readonly source: string;
  /** What a reader of the exported file must know. */
  readonly remark?: string;
  build(setting: Setting, bracket: Bracket): LinearModel;
}

/** A bound for `problem.bounds()`. It takes a run of its own. */
export interface OfferedBound {
  readonly name: string;
  readonly source: string;
  compute(run: Run): number;
}

function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

function measuredRemedies({
  distances,
  spec,
}: Pick<Setting<SecondPreferredSpec>, "distances" | "spec">): Remedies {
  const remedies = new Remedies(new Routes(distances, spec));
  finish(remedies.measure(remedies.routes.allowed));
  return remedies;
}

function preferredModel(name: FormulationName): OfferedModel {
  return {
    source: HINOJOSA,
    build(setting: Setting<SecondPreferredSpec>, { lb, ub }) {
      checkFormulation(name, setting.distances.clientCount, setting.spec);
      const remedies = measuredRemedies(setting);
      const scope = { routes: remedies.routes, lb, ub, lifted: true, unit: 1, labels: setting.labels };
      return wholeModel(name, scope, remedies);
    },
  };
}

const fewestCenters: OfferedModel = {
  source: ALBAREDA,
  remark: "It minimises the number of centers within the radius ub, which is feasible if that is at most p.",
  build({ name, distances, spec, labels }: Setting<SpecWithP>, { ub }) {
    if (ub === Infinity)
      throw new InputError(`"${name}" has a model per radius: give one, as in { ub: 20 }.`);
    const reach = finish(reachWithin(distances, spec, ub));
    checkSize(name, reach);
    return new AssignmentModel(reach, { labels }).model;
  },
};

export const OFFERED_MODELS: Readonly<Partial<Record<VariantName, Readonly<Record<string, OfferedModel>>>>> =
  {
    capacitated: { "binary-search": fewestCenters },
    secondPreferred: {
      "mip-t": preferredModel("mip-t"),
      "mip-s": preferredModel("mip-s"),
      "mip-r": preferredModel("mip-r"),
    },
  };

function radiusBound(name: string, source: string, probeOf: (run: CapacitatedRun) => Probe): OfferedBound {
  return {
    name,
    source,
    compute(run: CapacitatedRun) {
      interleave([probeRadii(run, probeOf(run))], run.isOver);
      return run.lowerBound;
    },
  };
}

const OZSOY = "Özsoy and Pınar 2006";

const shortestRoutes: OfferedBound = {
  name: "shortest routes",
  source: HINOJOSA,
  compute(run: Run<SecondPreferredSpec>) {
    const remedies = measuredRemedies(run);
    const { userCount, allowed } = remedies.routes;
    const shortest = (user: number): number =>
      Math.min(...allowed.map((site) => remedies.shortestFrom(user, site)));
    return Math.max(...range(userCount).map(shortest));
  },
};

export const OFFERED_BOUNDS: Readonly<Partial<Record<VariantName, readonly OfferedBound[]>>> = {
  capacitated: [
    radiusBound("D1", ALBAREDA, (run) => dualProbe(run, "D1", SUBGRADIENT_STEPS)),
    radiusBound("D2", ALBAREDA, (run) => dualProbe(run, "D2", SUBGRADIENT_STEPS)),
    radiusBound("LP", OZSOY, lpProbe),
    radiusBound("fractional assignment", OZSOY, (run) => milpProbe(run, "bounds()", true)),
  ],
  secondPreferred: [shortestRoutes],
};
