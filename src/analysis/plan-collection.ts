import type { InstanceData } from "../instance/instance-data";
import { allowedSites } from "../problems/allowed-sites";
import { type CoverSpec, priceOf } from "../problems/cover";
import { variantOf } from "../problems/registry";
import type { Spec } from "../problems/variant";
import type { Outcome } from "../solve/outcome";
import { usesOf } from "./alternatives-data";
import type { Part, Prospector } from "./plan-prospector";

/** A try for a more unlike plan may take as long as the first solve did, and at least this many seconds. */
const LEAST_TRY = 0.5;

const centersOf = ({ plan }: Outcome): readonly number[] => plan?.centers ?? [];

function liesIn({ open, forbidden }: Part, outcome: Outcome): boolean {
  const centers = new Set(centersOf(outcome));
  return open.every((site) => centers.has(site)) && !forbidden.some((site) => centers.has(site));
}

/** The good plans found so far, and two ways to more. */
export class PlanCollection {
  readonly found: Outcome[];

  constructor(
    private readonly instance: InstanceData,
    private readonly spec: Spec,
    private readonly prospector: Prospector,
    private readonly first: Outcome,
  ) {
    this.found = [first];
  }

  /** Forbids as many of the sites used so far as a good plan can do without, the most used first. */
  async addUnlike(seconds: number): Promise<boolean> {
    const { prospector, first, spec } = this;
    const end = prospector.secondsLeft - seconds;
    const used = usesOf(this.found).flatMap(([site]) => (spec.open.includes(site) ? [] : [site]));
    let [best, forbidden]: [Outcome, number[]] = [this.found[this.found.length - 1], []];
    for (const groups = [used]; groups.length > 0 && prospector.secondsLeft > Math.max(0, end); ) {
      const group = groups.shift() ?? [];
      const part = { open: [], forbidden: [...forbidden, ...group] };
      const timeLimit = Math.min(Math.max(LEAST_TRY, first.seconds), seconds / 4);
      const answer = liesIn(part, best) ? best : await prospector.find(part, timeLimit);
      if (typeof answer === "object" && answer.objective <= prospector.threshold)
        [best, forbidden] = [answer, part.forbidden];
      else if (group.length > 1)
        groups.unshift(group.slice(0, group.length >> 1), group.slice(group.length >> 1));
    }
    const isNew = !this.found.some((known) => String(centersOf(known)) === String(centersOf(best)));
    if (isNew) this.found.push(best);
    return isNew;
  }

  /** Splits the plans round each one found (Lawler 1972), until it has too many. Returns whether it saw them all. */
  async exhaust(count: number): Promise<boolean> {
    let sure = true;
    const waiting: Iterator<Part>[] = [[this.spec].values()];
    for (let parts = waiting.shift(); parts; parts = waiting.shift()) {
      if (this.found.length > count || this.prospector.secondsLeft <= 0) return false;
      const { value: part, done } = parts.next();
      if (done) continue;
      waiting.push(parts);
      const known = this.found.find((outcome) => liesIn(part, outcome));
      const answer = known ?? (await this.prospector.find(part, this.prospector.secondsLeft / 2));
      sure &&= answer !== "unknown";
      if (typeof answer !== "object") continue;
      if (!known && answer.objective <= this.prospector.threshold) this.found.push(answer);
      waiting.push(this.partsWithout(part, centersOf(answer)));
    }
    return sure;
  }

  /** The rest of a part, split by the first site at which a plan differs from this one. */
  private *partsWithout({ open, forbidden }: Part, centers: readonly number[]): Generator<Part> {
    const { instance, spec } = this;
    const free = centers.filter((site) => !open.includes(site));
    for (const [rank, site] of free.entries()) {
      yield { open: [...open, ...free.slice(0, rank)], forbidden: [...forbidden, site] };
    }
    if (centers.length === spec.p) return;
    const priced = spec.p === undefined && variantOf(spec).counts;
    const others = allowedSites(instance.sites.count, [...forbidden, ...centers]).filter(
      (site) =>
        !priced ||
        priceOf(instance.geometry, spec as CoverSpec, [...centers, site]) <= this.prospector.threshold,
    );
    for (const [rank, site] of others.entries()) {
      yield { open: [...centers, site], forbidden: [...forbidden, ...others.slice(0, rank)] };
    }
  }
}
