import { InputError } from "../../common/errors";
import { allowedSites } from "../../problems/allowed-sites";
import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import type { Run } from "../../runtime/run";
import { heuristic } from "../toolkit/search/heuristic";
import { StarLayout } from "../toolkit/search/star-layout";
import { TripLayout } from "../toolkit/search/trip-layout";
import { searchNeighborhoods, shakeParameters } from "../toolkit/search/variable-neighborhoods";

/** The papers stop, with a proof, once a critical client costs the least that it can in any plan. */
function stopAtFloor(run: Run, floorOf: (client: number, sites: readonly number[]) => number): void {
  const sites = allowedSites(run.distances.siteCount, run.spec.forbidden);
  let floor = 0;
  for (let client = 0; client < run.distances.clientCount; client++) {
    floor = Math.max(floor, floorOf(client, sites));
  }
  if (floor < Infinity) run.raiseBound(floor);
}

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
  name: "vns",
  source: "Ristić, Urošević, Mladenović and Todosijević",
  parameters: shakeParameters,
  check(_instance, { alpha }: AlphaClosestSpec) {
    if (alpha === 2) return;
    throw new InputError(
      `"vns" needs alpha = 2, not alpha = ${alpha}. The default method has no such limit.`,
    );
  },
  search(run, { largestShake }) {
    const layout = new StarLayout(run);
    stopAtFloor(run, (client, sites) => sumOfTwoLeast(layout.table.row(client), sites));
    return searchNeighborhoods(layout, largestShake);
  },
});

export const vnsNextCenter = heuristic({
  name: "vns",
  source: "Ristić, Todosijević and Urošević 2024",
  parameters: shakeParameters,
  search(run, { largestShake }) {
    const layout = new TripLayout(run);
    // A trip visits two centers, so one of them is not the client's own place.
    if (run.distances.geometry.clientsAreSites) {
      stopAtFloor(run, (client, sites) => {
        const row = layout.legs.row(client);
        const nearest = sites.reduce((least, site) => Math.min(least, row[site]), Infinity);
        return run.distances.weigh(client, nearest);
      });
    }
    return searchNeighborhoods(layout, largestShake);
  },
});
