import { countAmounts } from "../../common/amounts";
import { tally } from "../../common/tally";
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
  const count = opening.length;
  const { distinct, repeats, spread } = tally(mayHarden ? 2 * count : count, (column) => {
    const site = column % count;
    return column < count ? opening[site] : surcharge[site] + (open.has(site) ? 0 : opening[site]);
  });
  // Counted anew, equal costs become 1.
  const { amounts, limits } = countAmounts(distinct, [budget], repeats);
  return { costs: spread(amounts), budget: limits[0] };
}
