import { allWhole } from "../scanned-space";

/** Twice this is still a whole number that a double holds exactly. */
const MOST_TICKS = 2 ** 52;
const MOST_DECIMALS = 15;

/**
 * How many ticks make one unit of length. Paths are added up in whole ticks, exactly, so that a search from
 * either end gives the same bits. A power of ten keeps lengths as they were typed, where one is fine enough;
 * otherwise they are rounded to a power of two, of at most 2⁻⁵¹ of their total.
 */
export function ticksPerUnit(lengths: Float64Array): number {
  const finest = MOST_TICKS / lengths.reduce((total, length) => total + length, 0);
  if (finest >= 1 && allWhole(lengths)) return 1;
  for (let decimals = 1, scale = 10; decimals <= MOST_DECIMALS && scale <= finest; decimals++, scale *= 10) {
    if (lengths.every((length) => Math.round(length * scale) / scale === length)) return scale;
  }
  return 2 ** Math.max(-1000, Math.min(1000, Math.floor(Math.log2(finest))));
}

/** The most ticks whose length is within the limit. */
export function ticksWithin(limit: number, scale: number): number {
  let ticks = Math.min(Math.floor(limit * scale) + 1, 2 * MOST_TICKS - 1);
  while (ticks >= 0 && ticks / scale > limit) ticks--;
  return ticks;
}
