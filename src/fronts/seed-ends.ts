import { justBelow } from "../common/numbers";
import { geometryFor } from "../problems/own-weighting";
import { summedBy } from "../problems/registry";
import { solve } from "../solve/solve";
import type { FrontSearch } from "./front-search";
import { NO_CAP } from "./oracle";

/** With fewer pairs of a client and a site, the front's own questions find its ends as fast. */
const LEAST_PAIRS = 100_000;
/** The most of the time that each end may take. */
const SHARE = 0.2;

/** Starts a front against a median from the plans and bounds of the two problems' own solvers. */
export async function seedEnds(search: FrontSearch, timeLimit: number): Promise<void> {
  const { instance, axes, ledger, settings, options } = search;
  const { spec, against } = axes;
  if (typeof against !== "object" || !(summedBy(spec, "sum") || summedBy(against, "sum"))) return;
  if (instance.clients.count * instance.sites.count < LEAST_PAIRS || ledger.complete) return;
  const { method, seed, threads, iterations } = settings;
  if (method !== "auto" && method !== "search") return;
  const limits = { method, seed, threads, iterations, timeLimit: Math.min(SHARE * timeLimit, 60) };
  for (const end of spec.p === undefined ? [spec] : [spec, against]) {
    const own = { ...instance, geometry: geometryFor(instance.geometry, end) };
    const { plan, lowerBound } = await solve(own, end, { ...limits, signal: options.signal, quiet: true });
    if (plan) await search.addStart(plan);
    ledger.refute({
      objective: NO_CAP,
      against: NO_CAP,
      [end === spec ? "objective" : "against"]: justBelow(lowerBound),
    });
  }
}
