import { checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { range } from "../common/numbers";
import { mention } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import { checkSomeSiteAllowed, tooManyCenters } from "./at-most-p";
import { checkP, requireClientsAsSites, type WithP } from "./parameters";
import { unreachableClient } from "./reachability";
import {
  type PreferenceRules,
  Preferences,
  type PreferenceTables,
  tabulate,
} from "./second-preferred/preferences";
import { backupLegs, tripsAlong } from "./trips";
import type { Plan, Service, SpecWithP, Variant } from "./variant";

export interface SecondPreferredParameters extends WithP, PreferenceRules {
  /** Whether a site may hold two centers, each the other's backup. Both count towards p. Default false. */
  twins?: boolean;
}

export interface SecondPreferredSpec extends SpecWithP, PreferenceTables {
  readonly twins: boolean;
}

export interface TwinPlan extends Plan {
  /** The sites among `centers` that hold a second center. */
  readonly twins?: readonly number[];
}

/** Names the first user who accepts too few of the allowed sites for a first and a second choice. */
function choosyUser({ sites }: InstanceData, { accepted, twins, forbidden }: SecondPreferredSpec) {
  const closed = new Set(forbidden);
  const allowed = range(sites.count).filter((site) => !closed.has(site));
  const kind = forbidden.length > 0 ? "allowed site" : "site";
  for (let user = 0; user < (accepted ? sites.count : 1); user++) {
    const liked = allowed.filter((site) => accepted?.[user * sites.count + site] !== 0);
    if (liked.length >= (twins ? 1 : 2)) continue;
    const which = liked.length === 0 ? `no ${kind}` : `only the ${kind} ${mention(sites, liked[0])}`;
    return `User ${mention(sites, user)} accepts ${which}, but needs a first and a second choice.`;
  }
  return undefined;
}

/** The longest trip that a user may choose: ties count at their worst, at both steps. */
function worstTrip(preferences: Preferences, user: number, { centers, twins = [] }: TwinPlan): Service {
  const favourites = (at: number, among: readonly number[]): number[] => {
    const best = Math.min(...among.map((site) => preferences.rank(user, at, site)));
    return among.filter((site) => preferences.rank(user, at, site) === best);
  };
  const liked = centers.filter((center) => preferences.accepts(user, center));
  let worst: Service | undefined;
  for (const first of favourites(user, liked)) {
    const others = liked.filter((center) => center !== first);
    for (const second of twins.includes(first) ? [first] : favourites(first, others)) {
      const cost = preferences.trip(user, first, second);
      if (!worst || cost > worst.cost) worst = { cost, centers: [first, second] };
    }
  }
  return worst ?? { cost: Infinity, centers: liked };
}

/** Minimises the longest trip to a user's favourite center and on to the favourite from there (Hinojosa 2023). */
export const secondPreferred: Variant<SecondPreferredSpec, SecondPreferredParameters> = {
  name: "secondPreferred",
  title: "second-preferred p-center",
  measures: "longest trip",
  aggregate: "max",
  legs: "chain",
  part: () => "twins",
  define(instance, parameters) {
    checkKeys("secondPreferred()", parameters, ["p", "accepts", "rank", "twins"]);
    requireClientsAsSites(instance, "secondPreferred()");
    const { twins = false } = parameters;
    if (typeof twins !== "boolean") throw new InputError(`twins must be true or false, not ${quote(twins)}.`);
    const p = checkP(instance, parameters.p);
    if (p < 2)
      throw new InputError("secondPreferred() needs p ≥ 2: each user has a first and a second choice.");
    const tables = tabulate(instance, parameters);
    const spec: SecondPreferredSpec = {
      variant: "secondPreferred",
      p,
      twins,
      ...tables,
      open: [],
      forbidden: [],
    };
    const fault = choosyUser(instance, spec);
    if (fault) throw new InputError(fault);
    return spec;
  },
  describe: ({ p, accepted, ranks, twins }) =>
    [`p = ${p}`, accepted && "acceptance sets", ranks && "own ranks", twins && "twins"]
      .filter(Boolean)
      .join(", "),
  leastP: () => 2,
  checkSites: checkSomeSiteAllowed,
  faultOf({ sites }, spec, { centers, twins = [] }: TwinPlan) {
    if (twins.length > 0 && !spec.twins) return "it has twin centers, which need { twins: true }";
    const stray = twins.find((site, index) => !centers.includes(site) || twins.indexOf(site) < index);
    if (stray !== undefined)
      return `its twin at site ${mention(sites, stray)} is not the second center there`;
    return tooManyCenters(centers.length + twins.length, spec);
  },
  whyInfeasible: (instance, spec) => choosyUser(instance, spec) ?? unreachableClient(instance, spec),
  serve(distances, spec, plan: TwinPlan) {
    if (!spec.accepted && !spec.ranks) {
      const { centers } = plan;
      const twins = new Set(plan.twins);
      const legs = backupLegs(distances, centers).map((leg, slot) =>
        twins.has(centers[slot]) ? { to: centers[slot], length: 0 } : leg,
      );
      return tripsAlong(distances, centers, legs, "longest");
    }
    const preferences = new Preferences(distances, spec);
    return (user) => worstTrip(preferences, user, plan);
  },
};
