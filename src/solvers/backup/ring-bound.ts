import { range } from "../../common/numbers";
import type { SpecWithP } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { type Ring, RingGame } from "./ring-game";

const RINGS_PER_CLIENT = 64;
const ROUNDS_PER_RENEWAL = 40;
const RENEWALS_PER_RADIUS = 12;
/** The first radius lies this share of the way from the bound to the best plan, and the last so near the bound. */
const FIRST_SHARE = 0.3;
const LEAST_RISE = 0.002;
/** For the lists of all clients in play. */
const MOST_ENTRIES = 15_000_000;
/** A client with less than this share of the mean price leaves the game. */
const IDLE = 0.01;

/**
 * If no center is nearer than t, the k-th nearest must leave room for k − 1 at t and for the rest to be as far as
 * it is. The widest ring comes first.
 */
export function sumRings(alpha: number): Ring[] {
  const levels = Math.ceil(RINGS_PER_CLIENT / alpha);
  const rings = range(alpha - 1).flatMap((fewer) =>
    range(levels).map((level) => {
      const [k, inner] = [alpha - fewer, level / levels / alpha];
      return {
        inner,
        outer: (1 - (k - 1) * inner) / (alpha - k + 1),
        innerShare: 1 - 1 / k,
        outerShare: 1 / k,
      };
    }),
  );
  const nearest = { inner: 0, outer: 1 / alpha, innerShare: 0, outerShare: 1 };
  return [...rings, nearest].sort((a, b) => b.outer - a.outer);
}

/** The client that is farthest from each center of a plan drawn from the openings, and as many others. */
function guests({ distances, spec, random }: Run<SpecWithP>, openings: Float64Array): number[] {
  const centers = [...spec.open];
  for (let site = 0, due = random.fraction(); site < openings.length; site++) {
    due -= openings[site];
    if (due >= 0) continue;
    centers.push(site);
    due = (due % 1) + 1;
  }
  const { slots, lengths } = distances.nearestCenters([...new Set(centers)]);
  const costOf = (client: number): number => distances.weigh(client, lengths[client]);
  const worst = new Map<number, number>();
  for (let client = 0; client < slots.length; client++)
    if (costOf(client) >= costOf(worst.get(slots[client]) ?? client)) worst.set(slots[client], client);
  return [...worst.values(), ...range(worst.size).map(() => random.below(slots.length))];
}

/** Drops the idle clients and invites others. Returns whether any came. */
function* renew(run: Run<SpecWithP>, game: RingGame, ceiling: number): Steps<boolean> {
  game.players = game.players.filter(({ peak }, _, all) => peak * all.length > IDLE);
  for (const player of game.players) player.peak = 0;
  const before = game.players.length;
  const playing = new Set(game.players.map(({ client }) => client));
  for (const client of new Set([...guests(run, game.openings), ...guests(run, game.openings)])) {
    if (playing.has(client) || entriesOf(game) > MOST_ENTRIES) continue;
    yield 10 + game.invite(client, ceiling) / 4;
  }
  yield run.distances.clientCount;
  return game.players.length > before;
}

function entriesOf({ players }: RingGame): number {
  return players.reduce((sum, { places }) => sum + places.length, 0);
}

/** Whether the LP has no solution at the game's radius. It gives up where that is not soon clear. */
function* refute(run: Run<SpecWithP>, game: RingGame, ceiling: number): Steps<boolean> {
  for (let renewal = 0; renewal < RENEWALS_PER_RADIUS; renewal++) {
    yield* renew(run, game, ceiling);
    const effort = entriesOf(game) / 400 + game.players.length + run.distances.siteCount / 20;
    for (let round = 0; round < ROUNDS_PER_RENEWAL && game.players.length > 0; round++) {
      if (game.play() < 1) return true;
      yield effort;
    }
  }
  return false;
}

/** Raises the bound towards that of the LP on the rings, without an LP solver and from a few of the clients. */
export function* raiseByRings(
  run: Run<SpecWithP>,
  rings: readonly Ring[],
  convert = (bound: number): number => bound,
): Steps {
  const ceiling = run.upperBound;
  if (ceiling === Infinity || run.spec.open.length === run.spec.p) return;
  const game = new RingGame(run.distances, run.spec, rings);
  for (let refuted = run.lowerBound, share = FIRST_SHARE; ; ) {
    const radius = refuted + share * (run.upperBound - refuted);
    if (radius <= (1 + LEAST_RISE) * refuted) return;
    game.setRadius(radius);
    if (yield* refute(run, game, ceiling)) refuted = radius;
    else share /= 2;
    run.raiseBound(convert(refuted));
  }
}
