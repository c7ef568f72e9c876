import type { Reach } from "../toolkit/exact/sorted-reach";
import { heuristic } from "../toolkit/search/heuristic";
import { TripLayout } from "../toolkit/search/trip-layout";
import { searchNeighborhoods, shakeParameters, stopAtFloor } from "../toolkit/search/variable-neighborhoods";

export const vnsNextCenter = heuristic({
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

/** A trip visits two centers, so one of them is not the client. */
export function nearestNeighborBound(reach: Reach): number {
  const nearestOther = (point: number): number =>
    reach.lengthOf(point, Number(reach.within(point)[0] === point));
  return reach.clients.reduce((bound, point) => Math.max(bound, nearestOther(point)), 0);
}
