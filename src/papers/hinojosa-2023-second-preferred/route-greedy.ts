import { range } from "../../common/numbers";
import type { SecondPreferredSpec } from "../../problems/second-preferred";
import type { Steps } from "../../runtime/method";
import { offerSites, type PreferredRun } from "../../solvers/second-preferred/prove";
import { Routes } from "../../solvers/second-preferred/routes";
import type { PaperMethod } from "../toolkit/paper";
import type { Chosen } from "../toolkit/parameter-reader";
import { distinctLevels } from "../toolkit/rising-values";
import { checkPairs } from "../toolkit/size-limits";
import { type Route, routesOf } from "./user-routes";

/** The paper's objective, extended so that of two sets that strand users, the one that strands fewer is better. */
interface Scored {
  readonly sites: readonly number[];
  readonly stranded: number;
  readonly longest: number;
}

const isBetter = (one: Scored, other: Scored): boolean =>
  (one.stranded - other.stranded || one.longest - other.longest) < 0;

function score(routes: Routes, sites: readonly number[]): Scored {
  const trips = range(routes.userCount).map((user) => routes.worst(user, sites));
  const finite = trips.filter((trip) => trip < Infinity);
  return {
    sites,
    stranded: trips.length - finite.length,
    longest: finite.reduce((a, b) => Math.max(a, b), 0),
  };
}

/** Algorithm 1: opens each user's route of the wanted length, longest first, where the user would choose it. */
function* construct(routes: Routes, level: number): Steps<number[]> {
  const wishes: { user: number; options: Route[] }[] = [];
  for (const user of range(routes.userCount)) {
    const all = routesOf(routes, user);
    const lengths = distinctLevels(all.map(({ length }) => length));
    const wanted = lengths[Math.min(level, lengths.length) - 1];
    if (wanted !== undefined) wishes.push({ user, options: all.filter(({ length }) => length === wanted) });
    yield all.length;
  }
  const open = new Set(routes.spec.open);
  for (const { user, options } of wishes.sort((a, b) => b.options[0].length - a.options[0].length)) {
    const liked = (): number[] => [...open].filter((site) => routes.firstRank(user, site) < Infinity);
    const route = options.find(({ first }) =>
      liked().every((site) => routes.firstRank(user, first) <= routes.firstRank(user, site)),
    );
    if (route) {
      const rank = (site: number): number => routes.backupRank(user, route.first, site);
      if (liked().every((site) => site === route.first || rank(route.second) <= rank(site)))
        open.add(route.second);
      open.add(route.first);
    }
    for (const site of [options[0].first, options[0].second]) if (liked().length < 2) open.add(site);
  }
  return [...open];
}

/** Algorithm 2, repeated: drops the center that is missed least down to p, and further while that helps. */
function* reduce(routes: Routes, sites: readonly number[]): Steps<Scored> {
  const { open, p } = routes.spec;
  let present = score(routes, sites);
  while (present.sites.length > Math.max(2, open.length)) {
    let best: Scored | undefined;
    for (const leaving of present.sites.filter((site) => !open.includes(site))) {
      const without = score(
        routes,
        present.sites.filter((site) => site !== leaving),
      );
      if (!best || isBetter(without, best)) best = without;
      yield 1;
    }
    if (!best || (present.sites.length <= p && !isBetter(best, present))) break;
    present = best;
  }
  return present;
}

/** Algorithm 3: adds a route that takes the worst user down to the second worst, trying one per length. */
function* improve(run: PreferredRun, routes: Routes, present: Scored): Steps<Scored | undefined> {
  const [worst, next] = range(routes.userCount)
    .map((user) => ({ user, trip: routes.worst(user, present.sites) }))
    .sort((a, b) => Number(b.trip > a.trip) - Number(b.trip < a.trip));
  const options = routesOf(routes, worst.user).filter(
    ({ length }) => length <= next.trip && length < Infinity,
  );
  const byLength = new Map(run.random.shuffle(options).map((route) => [route.length, route]));
  for (const { first, second } of [...byLength.values()].sort((a, b) => b.length - a.length)) {
    if (run.iterationsLeft <= 0) break;
    run.iterationsLeft--;
    const changed = yield* reduce(routes, [...new Set([...present.sites, first, second])]);
    if (isBetter(changed, present)) return changed;
  }
  return undefined;
}

/** Algorithm 4. */
export function* runGreedy(run: PreferredRun, routes: Routes, level = 1): Steps {
  let present: Scored | undefined = yield* reduce(routes, yield* construct(routes, level));
  for (; present; present = yield* improve(run, routes, present)) offerSites(run, routes, present.sites);
}

export const routeGreedy: PaperMethod<SecondPreferredSpec, Chosen<"routeLevel">> = {
  kind: "heuristic",
  parameters: (read) => ({ routeLevel: read.whole("routeLevel", 1, 1) }),
  check: (name, { geometry }) => checkPairs(name, geometry),
  run: (run, { routeLevel }) => runGreedy(run, new Routes(run.distances, run.spec), routeLevel),
};
