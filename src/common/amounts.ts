/*
 * The one rule for money and capacity. Amounts are the decimals that were typed, and add up exactly: a total
 * fits if it is at most the limit. A fraction of over 15 digits was computed and not typed, so where one takes
 * part, the limit is stretched by a share of 1e-14, though by less than half a cent.
 */

/** A number, or the factors of a product. None is negative. */
export type Amount = number | readonly number[];

/** Amounts and limits as whole numbers of one step, which doubles add exactly. */
export interface Counts {
  /** One that fits in no limit counts as one step more than the largest. */
  readonly amounts: Float64Array;
  /** None is above the total of the amounts. */
  readonly limits: Float64Array;
  /** About what one step is worth. */
  readonly step: number;
  /** Whether no digit was dropped. */
  readonly exact: boolean;
}

/** digits × 10^exponent. */
interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
  readonly computed: boolean;
}

const TYPED_DIGITS = 10n ** 15n;
const STRETCH = { share: 1e-14, most: 0.004 };
/** Twice as many steps are still exact in a double. */
const MOST_STEPS = 2n ** 52n - 2n;

function decimalOf(amount: Amount): Decimal {
  if (typeof amount !== "number") {
    return amount.map(decimalOf).reduce((product, factor) => ({
      digits: product.digits * factor.digits,
      exponent: product.exponent + factor.exponent,
      computed: product.computed || factor.computed,
    }));
  }
  if (Number.isSafeInteger(amount)) return { digits: BigInt(amount), exponent: 0, computed: false };
  const [mantissa, power] = amount.toExponential().split("e");
  const text = mantissa.replace(".", "");
  const digits = BigInt(text);
  return { digits, exponent: Number(power) - text.length + 1, computed: digits >= TYPED_DIGITS };
}

/** Exact multiples of 10^exponent. A limit is cut down to the total of the amounts, and so may be Infinity. */
function onOneScale(amounts: readonly Amount[], limits: readonly Amount[], repeats?: readonly number[]) {
  const sizes = limits.map((limit) => [limit].flat().reduce((product, factor) => product * factor));
  const parts = amounts.map(decimalOf);
  const bounds = limits.map((limit, index) => decimalOf(sizes[index] < Infinity ? limit : 0));
  const exponent = [...parts, ...bounds].reduce((least, each) => Math.min(least, each.exponent), 0);
  const scaled = ({ digits, exponent: own }: Decimal): bigint =>
    own >= exponent ? digits * 10n ** BigInt(own - exponent) : digits / 10n ** BigInt(exponent - own);
  const terms = parts.map(scaled);
  const total = terms.reduce(
    (sum, term, index) => sum + (repeats ? term * BigInt(repeats[index]) : term),
    0n,
  );
  const computed = parts.some((part) => part.computed);
  const caps = bounds.map((bound, index) => {
    const stretch = computed || bound.computed ? Math.min(STRETCH.share * sizes[index], STRETCH.most) : 0;
    const cap = scaled(bound) + scaled(decimalOf(stretch));
    return sizes[index] === Infinity || cap > total ? total : cap;
  });
  return { terms, caps, total, exponent };
}

/** Whether the amounts together fit in the sum of the limits. */
export function fitIn(amounts: readonly number[], limits: readonly number[]): boolean {
  const [needed, room] = [amounts, limits].map((list) => list.reduce((sum, each) => sum + each, 0));
  if (needed === Infinity || Math.abs(needed - room) > 1e-9 * needed) return needed < room;
  const { caps, total } = onOneScale(amounts, limits);
  return total <= caps.reduce((sum, cap) => sum + cap, 0n);
}

function commonDivisor(one: bigint, other: bigint): bigint {
  return other === 0n ? one : commonDivisor(other, one % other);
}

/**
 * Counts finite amounts, so that a solver needs no allowance for rounding. Digits beyond the 16th of the
 * largest limit are dropped, which lets nothing fail that fits. `repeats` says how often each amount occurs.
 */
export function countAmounts(
  amounts: readonly Amount[],
  limits: readonly Amount[],
  repeats?: readonly number[],
): Counts {
  const { terms, caps, exponent } = onOneScale(amounts, limits, repeats);
  let largest = 0n;
  for (const cap of caps) if (cap > largest) largest = cap;
  let step = terms.reduce((shared, term) => (term > largest ? shared : commonDivisor(term, shared)), 0n);
  if (step === 0n) step = largest + 1n;
  const exact = largest / step <= MOST_STEPS;
  if (!exact) {
    step = 10n ** BigInt(String(largest / (MOST_STEPS + 1n)).length);
    // Halves and quarters of a cent keep most multiples of a cost exact.
    while (step % 2n === 0n && largest / (step / 2n) <= MOST_STEPS) step /= 2n;
  }
  return {
    amounts: Float64Array.from(terms, (term) => Number(term > largest ? largest / step + 1n : term / step)),
    limits: Float64Array.from(caps, (cap) => Number(cap / step)),
    step: Number(`${step}e${exponent}`),
    exact,
  };
}

/** The sum as it would be typed, without the noise of adding doubles. */
export function totalOf(amounts: readonly Amount[]): number {
  const { total, exponent } = onOneScale(amounts, []);
  return Number(`${total}e${exponent}`);
}
