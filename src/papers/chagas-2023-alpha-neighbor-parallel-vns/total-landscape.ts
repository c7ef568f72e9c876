import type { AlphaNeighborMedianSpec } from "../../problems/alpha-neighbor-median";
import { evaluate } from "../../problems/evaluate";
import type { Run } from "../../runtime/run";
import { OpenCenters } from "../../solvers/backup/open-centers";
import { Interchange } from "../../solvers/median/interchange";
import { freeSites, randomPlan, without } from "../toolkit/search/first-plans";
import { type Candidate, type Landscape, swapped } from "./landscape";

/** A gain below this share of the total may be rounding. */
const NOISE = 1e-12;

/** The alpha-neighbor p-median. */
export class TotalLandscape implements Landscape {
  private readonly interchange: Interchange;
  private readonly sites: readonly number[];

  constructor(private readonly run: Run<AlphaNeighborMedianSpec>) {
    const centers = new OpenCenters(run.distances.siteCount, randomPlan(run));
    this.interchange = new Interchange(run.distances, centers, run.spec.alpha);
    this.sites = freeSites(run);
  }

  moveTo(centers: readonly number[]): Candidate {
    const { interchange, run } = this;
    const present = interchange.centers.toArray();
    const leavers = without(present, centers);
    for (const [rank, entering] of without(centers, present).entries()) {
      interchange.swap(interchange.centers.slotOf[leavers[rank]], entering);
    }
    if (interchange.total < run.upperBound)
      run.offer({ centers }, evaluate(run.distances, run.spec, { centers }));
    return { centers, costs: Float64Array.of(interchange.total) };
  }

  bestNeighbor(isMine: (site: number) => boolean): Candidate | undefined {
    const { interchange } = this;
    const { centers, changes, total } = interchange;
    let best: Candidate | undefined;
    let least = -NOISE * total;
    for (const entering of this.sites) {
      if (centers.slotOf[entering] !== centers.none || !isMine(entering)) continue;
      interchange.price(entering);
      // The `open` sites fill the first slots.
      for (let slot = this.run.spec.open.length; slot < changes.length; slot++) {
        if (!(changes[slot] < least)) continue;
        least = changes[slot];
        best = {
          centers: swapped(centers.siteIn, centers.siteIn[slot], entering),
          costs: Float64Array.of(total + least),
        };
      }
    }
    return best;
  }
}
