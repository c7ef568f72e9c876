import { range } from "../../common/numbers";
import type { SecondPreferredSpec } from "../../problems/second-preferred";
import { Remedies } from "../../solvers/second-preferred/remedies";
import { Routes } from "../../solvers/second-preferred/routes";
import type { Setting } from "../toolkit/exact/model-setting";
import { finish } from "../toolkit/finish-steps";

export interface Route {
  readonly first: number;
  readonly second: number;
  readonly length: number;
}

/** The paper's set I: the pairs that can be a user's first and second choice. */
export function routesOf(routes: Routes, user: number): Route[] {
  return routes.allowed.flatMap((first) =>
    routes.allowed
      .filter((second) => routes.isRoute(user, first, second))
      .map((second) => ({ first, second, length: routes.length(user, first, second) })),
  );
}

export function acceptedBy(routes: Routes, user: number): number[] {
  return routes.allowed.filter((site) => routes.firstRank(user, site) < Infinity);
}

export function measuredRemedies({ distances, spec }: Setting<SecondPreferredSpec>): Remedies {
  const remedies = new Remedies(new Routes(distances, spec));
  finish(remedies.measure(remedies.routes.allowed));
  return remedies;
}

/** No plan gives a user less than its shortest route. */
export function shortestRoutesBound(remedies: Remedies): number {
  const { userCount, allowed } = remedies.routes;
  const shortest = (user: number): number =>
    Math.min(...allowed.map((site) => remedies.shortestFrom(user, site)));
  return Math.max(...range(userCount).map(shortest));
}
