import { totalmem } from "node:os";
import { quote } from "../../common/checks";
import { InputError, LimitError } from "../../common/errors";
import { range } from "../../common/numbers";
import { idAt, mention } from "../../instance/ids";
import type { Id, InstanceData } from "../../instance/instance-data";
import type { Distances } from "../../space/distances";

// Methods, so that users may narrow the ids to the type that their instance has.
export interface PreferenceRules {
  /** Whether a user would go to a site at all. Both are ids. By default every site is accepted. */
  accepts?(user: Id, site: Id): boolean;
  /**
   * How a user who stands at `at` rates a site: lower is better, and equal ranks tie. `at` is the user's own
   * place for the first choice, and the failed center for the second. Default: the distance from `at`.
   */
  rank?(user: Id, at: Id, site: Id): number;
}

/** The rules as tables, which threads and files can hold. An absent table means the default. */
export interface PreferenceTables {
  /** 1 or 0, by user and site. */
  readonly accepted?: Uint8Array;
  /** By user, place and site: how many distinct ranks are better. */
  readonly ranks?: Uint16Array;
}

/** A typed array has at most 2³² entries, and the tables should leave most of the memory to the solver. */
function sharedTable(rule: string, entries: number, bytesEach: number): SharedArrayBuffer {
  const bytes = entries * bytesEach;
  if (entries < 2 ** 31 && bytes <= totalmem() / 4) return new SharedArrayBuffer(bytes);
  throw new LimitError(
    `secondPreferred() would call ${rule} ${entries.toLocaleString("en")} times and keep the answers in ` +
      `${(bytes / 2 ** 30).toFixed(1)} GB. Use fewer points, or leave ${rule} out for its default.`,
  );
}

function tabulateAccepts({ sites }: InstanceData, accepts: (user: Id, site: Id) => unknown): Uint8Array {
  const { count } = sites;
  const accepted = new Uint8Array(sharedTable("accepts", count * count, 1));
  for (let user = 0; user < count; user++) {
    for (let site = 0; site < count; site++) {
      const answer = accepts(idAt(sites, user), idAt(sites, site));
      if (typeof answer !== "boolean") {
        throw new InputError(
          `accepts must return true or false, but gives ${quote(answer)} for user ${mention(sites, user)} ` +
            `and site ${mention(sites, site)}.`,
        );
      }
      accepted[user * count + site] = Number(answer);
    }
  }
  return accepted;
}

/** Asks only about the sites that the user accepts, from the places where the user can stand. */
function tabulateRanks(
  { sites }: InstanceData,
  rank: (user: Id, at: Id, site: Id) => unknown,
  accepted: Uint8Array | undefined,
): Uint16Array {
  const { count } = sites;
  const ranks = new Uint16Array(sharedTable("rank", count ** 3, 2));
  const ask = (user: number, at: number, site: number): number => {
    const value = rank(idAt(sites, user), idAt(sites, at), idAt(sites, site));
    if (typeof value === "number" && !Number.isNaN(value)) return value;
    throw new InputError(
      `rank must return a number, but gives ${quote(value)} for user ${mention(sites, user)} ` +
        `at ${mention(sites, at)} and site ${mention(sites, site)}.`,
    );
  };
  for (let user = 0; user < count; user++) {
    const liked = range(count).filter((site) => accepted?.[user * count + site] !== 0);
    for (const at of new Set([user, ...liked])) {
      const rated = at === user ? liked : liked.filter((site) => site !== at);
      const values = rated.map((site) => ask(user, at, site));
      const places = new Map<number, number>();
      for (const value of Float64Array.from(values).sort()) {
        if (!places.has(value)) places.set(value, places.size);
      }
      for (const [index, site] of rated.entries()) {
        ranks[(user * count + at) * count + site] = places.get(values[index]) ?? 0;
      }
    }
  }
  return ranks;
}

export function tabulate(instance: InstanceData, { accepts, rank }: PreferenceRules): PreferenceTables {
  for (const [name, rule] of Object.entries({ accepts, rank })) {
    if (rule === undefined || typeof rule === "function") continue;
    throw new InputError(`${name} must be a function of ids, not ${quote(rule)}.`);
  }
  const accepted = accepts && tabulateAccepts(instance, accepts);
  return { ...(accepted && { accepted }), ...(rank && { ranks: tabulateRanks(instance, rank, accepted) }) };
}

/** The users' preferences, by position. */
export class Preferences {
  private readonly accepted: Uint8Array | undefined;
  private readonly ranks: Uint16Array | undefined;
  private readonly count: number;

  constructor(
    private readonly distances: Distances,
    tables: PreferenceTables,
  ) {
    this.accepted = tables.accepted;
    this.ranks = tables.ranks;
    this.count = distances.siteCount;
  }

  accepts(user: number, site: number): boolean {
    return this.accepted === undefined || this.accepted[user * this.count + site] === 1;
  }

  rank(user: number, at: number, site: number): number {
    if (this.ranks === undefined) return this.distances.unweighted(at, site);
    return this.ranks[(user * this.count + at) * this.count + site];
  }

  /** The user's length of the way to one center and on to another. The way to a twin is free. */
  trip(user: number, first: number, second: number): number {
    const { distances } = this;
    const onward = first === second ? 0 : distances.unweighted(first, second);
    return distances.weigh(user, distances.unweighted(user, first) + onward);
  }
}
