import type { Routes } from "../../solvers/second-preferred/routes";

export const HINOJOSA = "Hinojosa et al. 2023";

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
