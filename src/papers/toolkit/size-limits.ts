import { LimitError } from "../../common/errors";
import type { Geometry } from "../../space/geometry";

// HiGHS keeps several copies of a model in the 2 GB that WebAssembly gives it.
const MOST_LINES = 2_000_000;
const MOST_NONZEROS = 12_000_000;
const MOST_PAIRS = 400_000_000;
const MOST_NEAR_PAIRS = 30_000_000;

export interface Size {
  readonly columns: number;
  readonly rows: number;
  readonly nonzeros: number;
}

const count = (value: number): string => Math.round(value).toLocaleString("en-US");

function tooLarge(name: string, size: string): LimitError {
  return new LimitError(`"${name}" is too large to build: ${size}. The default method needs no such model.`);
}

export function fitsSolver({ columns, rows, nonzeros }: Size): boolean {
  return columns + rows <= MOST_LINES && nonzeros <= MOST_NONZEROS;
}

export function checkModelSize(name: string, { columns, rows, nonzeros }: Size): void {
  if (fitsSolver({ columns, rows, nonzeros })) return;
  throw tooLarge(
    name,
    `about ${count(columns)} columns, ${count(rows)} rows and ${count(nonzeros)} nonzeros, ` +
      `where the limits are ${count(MOST_LINES)} rows and columns and ${count(MOST_NONZEROS)} nonzeros`,
  );
}

/** For methods that look at every distance. */
export function checkPairs(name: string, { clientCount, siteCount }: Geometry): void {
  if (clientCount * siteCount <= MOST_PAIRS) return;
  const size = `${count(clientCount)} clients × ${count(siteCount)} sites`;
  throw tooLarge(name, `${size}, where the limit is ${count(MOST_PAIRS)} pairs`);
}

/** For the pairs within an upper bound, which are kept in memory. */
export function checkNearPairs(name: string, pairs: number): void {
  if (pairs <= MOST_NEAR_PAIRS) return;
  throw tooLarge(
    name,
    `${count(pairs)} client–site pairs within the upper bound, where the limit is ${count(MOST_NEAR_PAIRS)}`,
  );
}
