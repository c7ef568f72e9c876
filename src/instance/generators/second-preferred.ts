import { checkChoice, checkInteger, checkKeys, quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { range } from "../../common/numbers";
import type { Random } from "../../common/random";
import { Distances } from "../../space/distances";
import type { Id } from "../instance-data";
import { type FamilyOptions, type Generated, randomOf, randomPoints, roundedInstance } from "./random-points";

/** The table of ranks is cubic. */
const MOST_POINTS = 600;

export interface RandomSecondPreferredOptions extends FamilyOptions {
  /** `"euclidean"` (default): the order of distance, slightly disturbed. `"random"`: unrelated to distance. */
  ranks?: "euclidean" | "random";
  /** The chance that a user accepts another site. Default 0.8. */
  acceptance?: number;
}

export interface RandomSecondPreferredParameters {
  p: number;
  accepts: (user: Id, site: Id) => boolean;
  rank: (user: Id, at: Id, site: Id) => number;
}

/** Each user accepts its own site, and at least one more. */
function drawAccepted(random: Random, n: number, user: number, acceptance: number): boolean[] {
  const accepted = range(n).map((site) => site === user || random.fraction() < acceptance);
  if (accepted.filter(Boolean).length < 2) accepted[(user + 1 + random.below(n - 1)) % n] = true;
  return accepted;
}

function disturb(random: Random, place: number): number {
  const chance = random.fraction();
  return Math.max(1, chance < 0.4 ? place + 3 : chance < 0.64 ? place - 5 : place);
}

/** The two random families of Hinojosa (2023): points in a square, with acceptance sets and ranks. */
export function randomSecondPreferred(
  options: RandomSecondPreferredOptions,
): Generated<RandomSecondPreferredParameters> {
  checkKeys("randomSecondPreferred()", options, ["n", "p", "seed", "ranks", "acceptance"]);
  const n = checkInteger("n", options.n, 2, MOST_POINTS);
  const kind = checkChoice("ranks", options.ranks ?? "euclidean", ["euclidean", "random"]);
  const { acceptance = 0.8 } = options;
  if (!(typeof acceptance === "number" && acceptance >= 0 && acceptance <= 1)) {
    throw new InputError(`acceptance must be a chance from 0 to 1, not ${quote(acceptance)}.`);
  }
  const random = randomOf(options);
  const points = randomPoints(random, n);
  const instance = roundedInstance("second-preferred", options, { clients: points, sites: points });
  const distances = new Distances(instance.geometry);
  const accepted = range(n).map((user) => drawAccepted(random, n, user, acceptance));

  const ranks = new Uint16Array(n ** 3);
  for (let at = 0; at < n; at++) {
    const nearestFirst = range(n).sort((a, b) => distances.between(at, a) - distances.between(at, b));
    for (let user = 0; user < n; user++) {
      for (const [index, site] of nearestFirst.filter((site) => accepted[user][site]).entries()) {
        ranks[(user * n + at) * n + site] =
          kind === "random" ? 1 + random.below(Math.ceil(n / 3)) : disturb(random, index + 1);
      }
    }
  }
  const position = (id: Id): number => Number(id) - 1;
  const parameters: RandomSecondPreferredParameters = {
    p: options.p,
    accepts: (user, site) => accepted[position(user)][position(site)],
    rank: (user, at, site) => ranks[(position(user) * n + position(at)) * n + position(site)],
  };
  return { instance, parameters };
}
