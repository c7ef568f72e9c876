import { range } from "../../common/numbers";
import { budgetSlack } from "../../engines/cover/matrix";
import type { HardeningSpec } from "../../problems/hardening-budget";
import { hardeningSurcharge, openingCost } from "../../problems/hardening-budget";
import type { Geometry } from "../../space/geometry";

const MOST_PARTS_PER_UNIT = 100;

/** The least multiple that makes unit costs whole, so that a proof can round its bound up. */
function partsPerUnit({ costs, hardeningCost }: HardeningSpec): number | undefined {
  if (costs !== "unit") return undefined;
  return range(MOST_PARTS_PER_UNIT + 1).find((parts) => parts > 0 && Number.isInteger(parts * hardeningCost));
}

/**
 * Column j opens site j plain, and column siteCount + j opens it hardened. An open site's plain column is
 * forced, so its hardened one costs only the surcharge.
 */
export function hardeningPrices(
  geometry: Geometry,
  spec: HardeningSpec,
): { costs: Float64Array; budget: number } {
  const { siteCount } = geometry;
  const mayHarden = spec.failures > 0 && spec.hardeningCost < Infinity;
  const open = new Set(spec.open);
  const costs = new Float64Array(mayHarden ? 2 * siteCount : siteCount);
  for (let site = 0; site < siteCount; site++) {
    costs[site] = openingCost(geometry, spec, site);
    if (!mayHarden) continue;
    costs[siteCount + site] = (open.has(site) ? 0 : costs[site]) + hardeningSurcharge(geometry, spec, site);
  }
  const parts = mayHarden ? partsPerUnit(spec) : undefined;
  if (!parts) return { costs, budget: spec.budget };
  const budget = parts * spec.budget;
  return {
    costs: costs.map((cost) => Math.round(parts * cost)),
    budget: Math.floor(budget + budgetSlack(budget)),
  };
}
