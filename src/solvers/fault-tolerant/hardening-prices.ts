import { countAmounts } from "../../common/amounts";
import { type HardeningSpec, Purse } from "../../problems/hardening-budget";
import type { Geometry } from "../../space/geometry";

/**
 * Column j opens site j plain, and column siteCount + j opens it hardened. An open site's plain column is
 * forced, so its hardened one costs only the surcharge.
 */
export function hardeningPrices(
  geometry: Geometry,
  spec: HardeningSpec,
): { costs: Float64Array; budget: number } {
  const { opening, surcharge, budget } = new Purse(geometry, spec);
  const open = new Set(spec.open);
  const mayHarden = spec.failures > 0 && spec.hardeningCost < Infinity;
  const hardened = mayHarden
    ? surcharge.map((more, site) => more + (open.has(site) ? 0 : opening[site]))
    : [];
  // Counted anew, equal costs become 1.
  const { amounts, limits } = countAmounts([...opening, ...hardened], [budget]);
  return { costs: amounts, budget: limits[0] };
}
