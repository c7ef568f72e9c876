import type { LinearModel } from "../../engines/milp/linear-model";
import type { SecondPreferredSpec } from "../../problems/second-preferred";
import type { Remedies } from "../../solvers/second-preferred/remedies";
import type { Size } from "../toolkit/size-limits";
import { ofAllRoutes, ofFirstChoices, radiusModel, straightModel } from "./implications";
import type { Scope } from "./site-model";
import { threeIndexModel } from "./three-index";

export type FormulationName = "mip-t" | "mip-s" | "mip-r";

/** With every row written. */
export function routeModel(name: FormulationName, scope: Scope, remedies: Remedies): LinearModel {
  if (name === "mip-t") return threeIndexModel(scope);
  const implications = ofAllRoutes(scope, remedies);
  if (name === "mip-s") return straightModel(scope, implications);
  return radiusModel(
    scope,
    scope.lifted ? [...implications, ...ofFirstChoices(scope, remedies)] : implications,
  );
}

/** The expected size: a row per route, or with rows on demand one per user and site. */
export function sizeOf(
  name: FormulationName,
  userCount: number,
  spec: SecondPreferredSpec,
  onDemand = false,
): Size {
  const share = spec.accepted ? spec.accepted.reduce((total, flag) => total + flag, 0) / userCount ** 2 : 1;
  const liked = share * (userCount - spec.forbidden.length) * (spec.twins ? 2 : 1);
  const routes = (liked * liked) / 2;
  const rows = userCount * (onDemand ? liked : routes);
  const perRow = name === "mip-t" ? routes / 2 : liked / 2;
  return { columns: name === "mip-t" ? rows : liked, rows, nonzeros: rows * perRow };
}
