import { LimitError } from "../../common/errors";
import { checkMemory } from "../../common/memory";
import type { Geometry } from "../../space/geometry";

// HiGHS keeps several copies of a model in the 2 GB that WebAssembly gives it.
const MOST_LINES = 2_000_000;
const MOST_NONZEROS = 12_000_000;
const MOST_PAIRS = 400_000_000;
const MOST_NEAR_PAIRS = 30_000_000;

export const KEEPS_TABLE = "It keeps a table of all distances, which the default method does not.";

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

/** On a road network, the distances to each site take a search of all vertices. */
export function checkSearches(name: string, { space, siteCount }: Geometry): void {
  if (space.kind !== "network" || siteCount * space.graph.vertexCount <= MOST_PAIRS) return;
  const size = `${count(siteCount)} sites × ${count(space.graph.vertexCount)} vertices`;
  throw tooLarge(name, `${size}, where the limit is ${count(MOST_PAIRS)} pairs`);
}

/** For methods that look at every distance. */
export function checkPairs(name: string, geometry: Geometry): void {
  const { clientCount, siteCount, space } = geometry;
  const size = `${count(clientCount)} clients × ${count(siteCount)} sites`;
  if (clientCount * siteCount > MOST_PAIRS)
    throw tooLarge(name, `${size}, where the limit is ${count(MOST_PAIRS)} pairs`);
  checkSearches(name, geometry);
  if (space.kind === "network") checkMemory(`"${name}" on ${size}`, 8 * clientCount * siteCount, KEEPS_TABLE);
}

/** For the pairs within an upper bound, which are kept in memory. */
export function checkNearPairs(name: string, pairs: number): void {
  if (pairs <= MOST_NEAR_PAIRS) return;
  throw tooLarge(
    name,
    `${count(pairs)} client–site pairs within the upper bound, where the limit is ${count(MOST_NEAR_PAIRS)}`,
  );
}
