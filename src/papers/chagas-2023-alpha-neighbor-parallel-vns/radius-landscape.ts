import type { AlphaNeighborSpec } from "../../problems/alpha-neighbor";
import type { Run } from "../../runtime/run";
import { StarLayout } from "../toolkit/search/star-layout";
import { type Candidate, compareCosts, type Landscape, swapped } from "./landscape";

/** The alpha-neighbor p-center, where plans of one radius are ranked by their other costs. */
export class RadiusLandscape implements Landscape {
  private readonly layout: StarLayout;

  constructor(run: Run<AlphaNeighborSpec>) {
    this.layout = new StarLayout(run, { exemptsCenters: true });
  }

  moveTo(centers: readonly number[]): Candidate {
    this.layout.moveTo(centers);
    return { centers, costs: this.layout.costs.slice() };
  }

  /** A site gains at no cost above that of the worst client it helps, so clients are taken worst first. */
  bestNeighbor(isMine: (site: number) => boolean): Candidate | undefined {
    const { layout } = this;
    const { costs } = layout;
    const waiting = costs.slice();
    let untried = layout.closed.filter(isMine);
    let best: Candidate | undefined;
    for (let gainedAt = 0; untried.length > 0; ) {
      let client = 0;
      for (let other = 1; other < waiting.length; other++)
        if (waiting[other] > waiting[client]) client = other;
      const stake = waiting[client];
      if (stake < gainedAt || stake === 0) break;
      waiting[client] = 0;
      const row = layout.table.row(client);
      for (const entering of untried) {
        if (row[entering] >= stake) continue;
        const leaving = layout.leastHarmful(entering, stake);
        if (leaving === layout.none) continue;
        const after = costs.map((_, other) => layout.costAfter(other, leaving, entering));
        if (compareCosts(after, best?.costs ?? costs) >= 0) continue;
        best = { centers: swapped(layout.centers, leaving, entering), costs: after };
        gainedAt = -compareCosts(after, costs);
      }
      untried = untried.filter((site) => row[site] >= stake);
    }
    return best;
  }
}
