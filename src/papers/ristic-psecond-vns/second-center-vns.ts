import { InputError } from "../../common/errors";
import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import { heuristic } from "../toolkit/search/heuristic";
import { StarLayout } from "../toolkit/search/star-layout";
import { searchNeighborhoods, shakeParameters, stopAtFloor } from "../toolkit/search/variable-neighborhoods";

function sumOfTwoLeast(row: Float64Array, sites: readonly number[]): number {
  let least = Infinity;
  let second = Infinity;
  for (const site of sites) {
    second = Math.min(second, Math.max(least, row[site]));
    least = Math.min(least, row[site]);
  }
  return least + second;
}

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
    stopAtFloor(run, (client, sites) => sumOfTwoLeast(layout.table.row(client), sites));
    return searchNeighborhoods(layout, largestShake);
  },
});
