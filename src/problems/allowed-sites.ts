import { range } from "../common/numbers";

/** The sites that a plan may use, in rising order. */
export function allowedSites(siteCount: number, forbidden: readonly number[]): number[] {
  const banned = new Set(forbidden);
  return range(siteCount).filter((site) => !banned.has(site));
}
