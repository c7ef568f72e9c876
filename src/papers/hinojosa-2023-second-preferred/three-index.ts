import { range } from "../../common/numbers";
import type { LinearModel } from "../../engines/milp/linear-model";
import { addLongestTrip, isTooLong, nameOf, type Scope, siteModel } from "./site-model";
import { acceptedBy, type Route, routesOf } from "./user-routes";

function addUser(scope: Scope, model: LinearModel, longest: number, user: number): void {
  const { routes } = scope;
  const liked = acceptedBy(routes, user);
  const all = routesOf(routes, user);
  const taken = all
    .filter(({ length }) => !isTooLong(scope, length))
    .map((route) => {
      const name = nameOf(scope, "route", user, route.first, route.second);
      return { ...route, column: model.addColumn({ integer: false, name }) };
    });
  const columns = (wanted: (route: Route) => boolean): number[] =>
    taken.filter(wanted).map(({ column }) => column);
  const firstRank = (site: number): number => routes.firstRank(user, site);
  /** Negative if the user would rather go on to the site than finish the route. */
  const versusBackup = (site: number, { first, second }: Route): number =>
    site === first ? 1 : routes.backupRank(user, first, site) - routes.backupRank(user, first, second);
  const spoils = (site: number, route: Route): boolean =>
    firstRank(site) < firstRank(route.first) || versusBackup(site, route) < 0;

  model.terms(columns(() => true)).equals(1);
  for (const site of liked) {
    const longerTie = (route: Route): boolean =>
      versusBackup(site, route) === 0 && route.length < routes.length(user, route.first, site);
    // Rows (3), (4) and (5).
    model
      .terms(columns(({ first, second }) => first === site || second === site))
      .term(site, -1)
      .atMost(0);
    model
      .terms(columns((route) => spoils(site, route)))
      .term(site)
      .atMost(1);
    model
      .terms(columns((route) => versusBackup(site, route) < 0 || longerTie(route)))
      .term(site)
      .atMost(1);
  }
  // Rows (6), or lifted (10).
  for (const route of all) {
    const { first, second, length } = route;
    const tied = (other: Route): boolean => firstRank(other.first) === firstRank(first);
    const shorter = (other: Route): boolean => tied(other) && other.length < length;
    const spoilt = (other: Route): boolean => spoils(first, other) || (tied(other) && spoils(second, other));
    if (!taken.some(shorter)) continue;
    model.terms(columns((other) => shorter(other) || (scope.lifted && spoilt(other)))).terms([first, second]);
    model
      .terms(
        liked.filter((site) => versusBackup(site, route) < 0),
        -1,
      )
      .atMost(2);
  }
  for (const { column, length } of taken) model.term(column, -length / scope.unit);
  model.term(longest).atLeast(0);
}

/** Formulation (T): a column per user and route, for the longest route that the user may choose. */
export function threeIndexModel(scope: Scope): LinearModel {
  const model = siteModel(scope);
  const longest = addLongestTrip(scope, model);
  for (const user of range(scope.routes.userCount)) addUser(scope, model, longest, user);
  return model;
}
