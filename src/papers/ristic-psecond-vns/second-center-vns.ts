import { InputError } from "../../common/errors";
import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import { sumOf } from "../toolkit/exact/distance-sums";
import { heuristic } from "../toolkit/search/heuristic";
import { StarLayout } from "../toolkit/search/star-layout";
import { searchNeighborhoods, shakeParameters, stopAtFloor } from "../toolkit/search/variable-neighborhoods";

export const vnsSecondCenter = heuristic({
  parameters: shakeParameters,
  check(name, _instance, { alpha }: AlphaClosestSpec) {
    if (alpha === 2) return;
    throw new InputError(
      `"${name}" needs alpha = 2, not alpha = ${alpha}. The default method has no such limit.`,
    );
  },
  search(run, { largestShake }) {
    const layout = new StarLayout(run, { adds: true });
    stopAtFloor(run, (client, sites) =>
      sumOf(Float64Array.from(sites, (site) => layout.table.row(client)[site]).sort(), 0, 2),
    );
    return searchNeighborhoods(layout, largestShake);
  },
});
