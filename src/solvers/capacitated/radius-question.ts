import { PROOF_OPTIONS } from "../../engines/milp/proof-options";
import type { Steps } from "../../runtime/method";
import { FewestCenters } from "./capacity-duals";
import { countCenters } from "./count-centers";
import { independentParts, type PairsInReach } from "./pairs-in-reach";
import { PriceAscent } from "./price-ascent";

/** With fewer clients per center than this, splitting them relaxes too much to be worth a solve. */
const SPLIT_CLIENTS_PER_CENTER = 8;
/** A larger model would not fit in the solver's memory. */
const MOST_PAIRS_IN_MILP = 1_000_000;

interface Part {
  readonly reach: PairsInReach;
  readonly ascent: PriceAscent;
  /** The part needs at least this many centers, and `found` are enough. */
  least: number;
  found: number;
  /** Whether the fractional assignment may still raise `least`. */
  splitting: boolean;
}

/** Whether p centers can serve all clients within one radius. Independent parts round their bounds up apart. */
export class RadiusQuestion {
  /** Whole once the verdict is "plan". */
  readonly assignment: Int32Array;
  private readonly parts: Part[];

  constructor(readonly reach: PairsInReach) {
    this.assignment = new Int32Array(reach.clients.length);
    this.parts = independentParts(reach).map((part) => ({
      reach: part,
      ascent: new PriceAscent(new FewestCenters(part)),
      least: 1,
      found: part.clients.length > 0 ? Infinity : 1,
      splitting: reach.clients.length >= SPLIT_CLIENTS_PER_CENTER * reach.budget,
    }));
  }

  get verdict(): "plan" | "none" | "unknown" {
    if (this.spare("least") < 0 || this.reach.sitesOf.some((sites) => sites.length === 0)) return "none";
    return this.spare("found") >= 0 ? "plan" : "unknown";
  }

  get fitsMilp(): boolean {
    return this.parts.every((part) => part.reach.pairCount <= MOST_PAIRS_IN_MILP);
  }

  /** Raises each part's Lagrangean bound until it stalls. */
  *relax(abandon: () => boolean): Steps {
    if (this.verdict !== "unknown") return;
    for (const part of this.parts) {
      const { ascent } = part;
      while (!ascent.stalled && part.least < part.found) {
        yield* ascent.step(Math.max(1.05 * ascent.value, part.least + 0.2));
        part.least = Math.max(part.least, Math.ceil(ascent.value));
        if (this.spare("least") < 0 || abandon()) return;
      }
    }
  }

  /** Gives each unsettled part, smallest first, a MILP of so many nodes. */
  *branch(nodeLimit: number, shouldStop: () => boolean): Steps {
    for (const part of this.parts) {
      for (const split of part.splitting ? [true, false] : [false]) {
        if (this.verdict !== "unknown" || shouldStop()) return;
        if (part.least >= part.found) continue;
        const most = Math.min(part.least + this.spare("least"), part.found - 1);
        const count = countCenters(part.reach, most, this.assignment, {
          split,
          lean: true,
          closed: this.tooDear(part, most),
          firstSolution:
            part === this.parts.at(-1) &&
            this.parts.every((other) => other === part || other.least >= other.found),
          nodeLimit,
          shouldStop,
          highsOptions: PROOF_OPTIONS,
        });
        part.least = Math.max(part.least, count.least);
        if (!split) part.found = Math.min(part.found, count.found);
        else if (count.found < Infinity) part.splitting = false;
        yield count.effort;
        if (part.splitting) break;
      }
    }
  }

  private spare(count: "least" | "found"): number {
    return this.parts.reduce((left, part) => left - part[count], this.reach.budget);
  }

  /** The sites whose opening alone lifts the Lagrangean bound above `most`. */
  private tooDear({ ascent, reach }: Part, most: number): Set<number> {
    const { dual } = ascent;
    const value = dual.value(ascent.prices);
    return new Set(reach.sites.filter((site) => !reach.forced[site] && value + 1 - dual.income[site] > most));
  }
}
