import { range } from "./dice.mjs";

/** Ways to draw one amount, in whole steps of at most `top`. */
const SPREADS = {
  few: (dice) => dice.between(0, 9),
  any: (dice, top) => dice.between(1, top),
  nearTies: (dice, top) => Math.floor(top / 4) * dice.between(1, 3) + dice.between(0, 3),
  wide: (dice, top) => Math.floor(top ** dice.fraction()),
};

/** Money or demands as a user types them: `steps` are exact, and `typed` gives the number of so many steps. */
export function drawAmounts(dice, count) {
  const spread = dice.pick([SPREADS.few, ...Object.values(SPREADS)]);
  // Totals reach 1e15 steps, as 1e13 in cents does.
  const top = Math.floor(dice.pick([1e4, 1e8, 1e10, 1e11, 1e13, 1e15]) / count) + 9;
  const exponent = dice.pick([0, -2, -2, -1, -10]);
  const steps = range(count).map(() => BigInt(spread(dice, top)));
  const typed = (many, shift = 0) => Number(`${many}e${exponent + shift}`);
  return { steps, typed, values: steps.map((many) => typed(many)) };
}

export const total = (steps) => steps.reduce((all, each) => all + each, 0n);

/** A limit that is spent exactly, missed by one step, or loose. */
export function limitAround(dice, spent, planted) {
  const loose = (spent * BigInt(dice.between(100, 130))) / 100n;
  const limit = dice.pick([spent, spent, planted ? spent : spent - 1n, spent + 1n, loose]);
  if (limit < 0n) return 0n;
  return limit > 10n ** 15n ? spent : limit;
}
