import { checkKeys, quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { sharedFloats } from "../../common/numbers";
import { mention } from "../../instance/ids";
import type { InstanceData } from "../../instance/instance-data";
import { requireDemand } from "../demand";

export interface Spread {
  /** A share of the instance's own value, such as 0.2 for 20%. */
  spread: number;
}

export interface Ends<Values> {
  /** The least values. */
  low: Values;
  /** The greatest values. */
  high: Values;
}

/** Checked intervals. Those of distances lie row by row, one row per client. */
export type Intervals = Readonly<Spread> | Readonly<Ends<Float64Array>>;

/** Returns the spread if the intervals are given by one. */
function checkForm(name: string, given: unknown, mostSpread: number): Spread | undefined {
  checkKeys(`the ${name} of robust()`, given, ["low", "high", "spread"]);
  const { low, high, spread } = given as Partial<Spread & Ends<unknown>>;
  if (spread === undefined && low !== undefined && high !== undefined) return undefined;
  if (spread === undefined || low !== undefined || high !== undefined) {
    throw new InputError(`The ${name} of robust() is either { spread } or { low, high }.`);
  }
  if (Number.isFinite(spread) && spread >= 0 && spread <= mostSpread) return { spread };
  const allowed = mostSpread < Infinity ? `from 0 to ${mostSpread}` : "of at least 0";
  throw new InputError(`${name}.spread must be a number ${allowed}, not ${quote(spread)}.`);
}

function checkList(name: string, list: unknown, count: number, per: string): ArrayLike<unknown> {
  const listed = Array.isArray(list) || ArrayBuffer.isView(list) ? (list as unknown[]) : undefined;
  if (listed?.length === count) return listed;
  const found = listed ? `has ${listed.length}` : `is ${quote(list)}`;
  throw new InputError(`${name} needs ${count} entries, one per ${per}, but ${found}.`);
}

/** `pairAt` gives the two ends of an entry, and `place` its name. */
function checkEnds(
  count: number,
  pairAt: (entry: number) => [unknown, unknown],
  place: (entry: number) => string,
  mayBeUnreachable: boolean,
): Intervals {
  const ends = { low: sharedFloats(count), high: sharedFloats(count) };
  for (let entry = 0; entry < count; entry++) {
    const [low, high] = pairAt(entry);
    const refuse = (fault: string): InputError =>
      new InputError(`The ${place(entry)} runs from ${quote(low)} to ${quote(high)}: ${fault}.`);
    if (typeof low !== "number" || typeof high !== "number" || !(low >= 0 && high >= 0)) {
      throw refuse("both ends must be numbers of at least 0");
    }
    if (low > high) throw refuse("its low end is above its high end");
    if (high === Infinity && !(mayBeUnreachable && low === Infinity)) {
      throw refuse(
        mayBeUnreachable ? "only an unreachable pair, at both ends, is infinite" : "it must be finite",
      );
    }
    ends.low[entry] = low;
    ends.high[entry] = high;
  }
  return ends;
}

export function checkDemandIntervals(instance: InstanceData, given: unknown): Intervals {
  const spread = checkForm("demand", given, 1);
  if (spread) {
    requireDemand(instance, "robust() with a demand spread");
    return spread;
  }
  const { clients } = instance;
  const [low, high] = (["low", "high"] as const).map((end) =>
    checkList(`demand.${end}`, (given as Ends<unknown>)[end], clients.count, "client"),
  );
  const place = (client: number): string => `demand of client ${mention(clients, client)}`;
  return checkEnds(clients.count, (client) => [low[client], high[client]], place, false);
}

export function checkDistanceIntervals({ clients, sites }: InstanceData, given: unknown): Intervals {
  const spread = checkForm("distance", given, Infinity);
  if (spread) return spread;
  const [low, high] = (["low", "high"] as const).map((end) =>
    Array.from(
      checkList(`distance.${end}`, (given as Ends<unknown>)[end], clients.count, "client"),
      (row, client) =>
        checkList(
          `The row of client ${mention(clients, client)} in distance.${end}`,
          row,
          sites.count,
          "site",
        ),
    ),
  );
  const clientOf = (entry: number): number => Math.floor(entry / sites.count);
  return checkEnds(
    clients.count * sites.count,
    (entry) => [low[clientOf(entry)][entry % sites.count], high[clientOf(entry)][entry % sites.count]],
    (entry) =>
      `distance from client ${mention(clients, clientOf(entry))} to site ${mention(sites, entry % sites.count)}`,
    true,
  );
}
