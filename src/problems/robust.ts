import { checkChoice, checkKeys } from "../common/checks";
import { InputError } from "../common/errors";
import { faultOfAssignment } from "./assignment";
import { checkP, type WithP } from "./parameters";
import { unreachableClient } from "./reachability";
import type { RobustSpec } from "./robust/box";
import {
  checkDemandIntervals,
  checkDistanceIntervals,
  type Ends,
  type Intervals,
  type Spread,
} from "./robust/intervals";
import { regretOf } from "./robust/regret";
import type { Variant } from "./variant";

export type { RobustSpec };

export interface RobustParameters extends WithP {
  /** `{ spread: s }` for demands from d(1 − s) to d(1 + s), or `{ low, high }` with a number per client. */
  demand: Spread | Ends<ArrayLike<number>>;
  /** `{ spread: s }` for distances from t to t(1 + s), or `{ low, high }` with a row per client and a column per site. */
  distance: Spread | Ends<ArrayLike<ArrayLike<number>>>;
  /** 2 (default): clients are assigned once the scenario is known. 1: the assignment is fixed with the centers. */
  stages?: 1 | 2;
}

function describeIntervals(name: string, sign: string, intervals: Intervals): string {
  if (!("spread" in intervals)) return `${name} intervals`;
  return `${name} ${sign}${Number((100 * intervals.spread).toPrecision(10))}%`;
}

/** Minimises the largest regret: the radius in demand × distance, less the best one in hindsight. */
export const robust: Variant<RobustSpec, RobustParameters> = {
  name: "robust",
  title: "robust p-center",
  measures: "regret",
  aggregate: "max",
  legs: "star",
  moreCanHurt: true,
  regret: true,
  part: ({ stages }) => (stages === 1 ? "assignment" : undefined),
  define(instance, parameters) {
    checkKeys("robust()", parameters, ["p", "demand", "distance", "stages"]);
    if (instance.geometry.weighted) {
      throw new InputError(
        "robust() multiplies distances by demands itself: use the instance without .weighted().",
      );
    }
    return {
      variant: "robust",
      p: checkP(instance, parameters.p),
      demand: checkDemandIntervals(instance, parameters.demand),
      distance: checkDistanceIntervals(instance, parameters.distance),
      stages: checkChoice<1 | 2>("stages", parameters.stages ?? 2, [1, 2]),
      open: [],
      forbidden: [],
    };
  },
  describe: ({ p, demand, distance, stages }) =>
    `p = ${p}, ${describeIntervals("demand", "±", demand)}, ${describeIntervals("distance", "+", distance)}` +
    (stages === 1 ? ", one stage" : ""),
  faultOf(instance, { p, stages }, { centers, assignment }) {
    if (centers.length !== p) return `it has ${centers.length} centers, but p = ${p}`;
    return stages === 1 && assignment ? faultOfAssignment(instance, centers, assignment) : undefined;
  },
  whyInfeasible(instance, spec) {
    const { distance } = spec;
    if ("spread" in distance) return unreachableClient(instance, spec);
    const space = { kind: "matrix", metric: "matrix", values: distance.low } as const;
    return unreachableClient({ ...instance, geometry: { ...instance.geometry, space } }, spec);
  },
  serve: (distances, spec, plan) => (client) => {
    const { regret, center } = regretOf(distances, spec, plan, client);
    return { cost: regret, centers: center === undefined ? [] : [center] };
  },
};
