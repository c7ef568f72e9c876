import { range } from "../../common/numbers";
import type { LinearModel } from "../../engines/milp/linear-model";
import type { Remedies } from "../../solvers/second-preferred/remedies";
import { distinctLevels } from "../toolkit/rising-values";
import { addLongestTrip, isTooLong, nameOf, type Scope, siteModel } from "./site-model";
import { acceptedBy, type Route, routesOf } from "./user-routes";

/** Some trip is at least this long if all of `open` are centers, and none of `unless`. */
export interface Implication {
  readonly length: number;
  readonly open: readonly number[];
  readonly unless: readonly number[];
}

/** Rows (13) and (18). Lifted, as (14) and (19), they leave out the sites whose own routes are no shorter. */
export function ofRoute(scope: Scope, remedies: Remedies, user: number, route: Route): Implication {
  const { routes } = scope;
  const { first, second, length } = route;
  const turnsAway = (site: number): boolean =>
    routes.firstRank(user, site) < routes.firstRank(user, first) ||
    (site !== first && routes.backupRank(user, first, site) < routes.backupRank(user, first, second));
  const shortens = (site: number): boolean => remedies.tripWith(user, first, second, site) < length;
  return {
    length,
    open: [first, second],
    unless: acceptedBy(routes, user).filter(scope.lifted ? shortens : turnsAway),
  };
}

export function ofAllRoutes(scope: Scope, remedies: Remedies): Implication[] {
  return range(scope.routes.userCount).flatMap((user) =>
    routesOf(scope.routes, user)
      .filter(({ length }) => length > scope.lb)
      .map((route) => ofRoute(scope, remedies, user, route)),
  );
}

/** Rows (20): an open site costs a user its shortest route, unless a better liked one has a shorter. */
export function ofFirstChoices({ routes, lb }: Scope, remedies: Remedies): Implication[] {
  return range(routes.userCount).flatMap((user) => {
    const liked = acceptedBy(routes, user);
    return liked.flatMap((first) => {
      const length = remedies.shortestFrom(user, first);
      const unless = liked.filter(
        (site) =>
          routes.firstRank(user, site) < routes.firstRank(user, first) &&
          remedies.shortestFrom(user, site) < length,
      );
      return length > lb ? [{ length, open: [first], unless }] : [];
    });
  });
}

/** Ends the row as: its terms ≥ `scale` if the implication applies. */
function endRow(model: LinearModel, { open, unless }: Implication, scale: number): void {
  model
    .terms(open, -scale)
    .terms(unless, scale)
    .atLeast(scale * (1 - open.length));
}

/** Formulation (S): only the sites and the longest trip. */
export function straightModel(scope: Scope, implications: readonly Implication[]): LinearModel {
  const model = siteModel(scope);
  const longest = addLongestTrip(scope, model);
  for (const implication of implications) {
    if (isTooLong(scope, implication.length)) endRow(model, implication, 1);
    else endRow(model.term(longest), implication, implication.length / scope.unit);
  }
  return model;
}

/** Formulation (R): a column per length says that some trip reaches it. */
export function radiusModel(scope: Scope, implications: readonly Implication[]): LinearModel {
  const model = siteModel(scope);
  const lengths = implications.map(({ length }) => length).filter((length) => !isTooLong(scope, length));
  const reached = new Map<number, number>();
  model.offset = scope.lb / scope.unit;
  let below = scope.lb;
  for (const level of distinctLevels(lengths)) {
    const name = nameOf(scope, `reaches_${reached.size + 1}`);
    const column = model.addColumn({ cost: (level - below) / scope.unit, integer: false, name });
    if (reached.size > 0)
      model
        .term(column)
        .term(column - 1, -1)
        .atMost(0);
    reached.set(level, column);
    below = level;
  }
  for (const implication of implications) {
    const column = reached.get(implication.length);
    endRow(column === undefined ? model : model.term(column), implication, 1);
  }
  return model;
}
