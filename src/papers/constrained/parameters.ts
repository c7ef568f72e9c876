import { checkKeys, quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import type { MethodParameters } from "../../runtime/run";

/** The settings of the capacitated, robust and second-preferred methods. Each takes only those that name it. */
export interface ConstrainedMethodParameters {
  /** Capacitated `lagrangean`: the most demand served ("D1"), the fewest centers ("D2"), or "both" (default). */
  dual?: "both" | "D1" | "D2";
  /** Capacitated `lagrangean` and `binary-search`: the most subgradient steps per radius. Default 500. */
  subgradientSteps?: number;
  /** Capacitated `binary-search`: bisect the radii that the bounds leave (default), or step up through them. */
  order?: "binary" | "sequential";
  /** `scenario-generation`: the master problem. Default "RF5"; one stage needs "RF1", its default. */
  master?: "RF1" | "RF2" | "RF3" | "RF4" | "RF5";
  /** Second-preferred `greedy`: each user starts from its k-th shortest route length. Default 1. */
  routeLevel?: number;
  /** `mip-t`, `mip-s`, `mip-r`: whether to run `greedy` first and use its bound to shrink the model. Default true. */
  preprocess?: boolean;
  /** `mip-t`, `mip-s`, `mip-r`: whether to use the paper's lifted rows. Default true. */
  lifted?: boolean;
  /** `mip-r`: whether to add a route's row only once a solution breaks it. Default: if the whole model is too large. */
  rowsOnDemand?: boolean;
}

type Key = keyof ConstrainedMethodParameters;
export type Chosen<Keys extends Key> = Required<Pick<ConstrainedMethodParameters, Keys>>;
/** Checks a parameter, or gives its default. */
type Readers = { readonly [Name in Key]?: (name: string, given: unknown) => Chosen<Name>[Name] };

export function flag(fallback: boolean): (name: string, given: unknown) => boolean {
  return (name, given = fallback) => {
    if (typeof given === "boolean") return given;
    throw new InputError(`${name} must be true or false, not ${quote(given)}.`);
  };
}

export function readParameters(method: string, given: MethodParameters, readers: Readers): MethodParameters {
  checkKeys(`the parameters of method "${method}"`, given, Object.keys(readers));
  return Object.fromEntries(Object.entries(readers).map(([name, read]) => [name, read(name, given[name])]));
}
