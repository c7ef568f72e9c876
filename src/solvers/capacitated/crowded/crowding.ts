import type { SpecWithP } from "../../../problems/variant";

const LEAST_CROWD = 500;
const LEAST_CROWD_PER_CENTER = 25;
/** With more centers, the pools of clients are hardly fewer than the clients. */
const MOST_POOLED_CENTERS = 200;
/** Up to this many pairs, a crowded problem also gets the search and the proof that keep clients whole. */
export const MOST_LISTED_PAIRS = 5e6;

/** Whether each center serves so many clients that their demand behaves almost like a fluid. */
export function isCrowded(clientCount: number, { p }: SpecWithP): boolean {
  return p <= MOST_POOLED_CENTERS && clientCount >= Math.max(LEAST_CROWD, LEAST_CROWD_PER_CENTER * p);
}
