import { justBelow } from "../../common/numbers";
import type { Steps } from "../../runtime/method";
import { CenterRule } from "../center/center-rule";
import { offerSites, type PreferredRun } from "./prove";
import type { Routes } from "./routes";
import { TripSearch } from "./trip-search";

/** Weights start afresh after this many moves without a better plan. */
const MOVES_PER_WEIGHTING = 3000;
/** A search that finds nothing overstates its effort up to this factor, to leave a shared thread to the proof. */
const MOST_DEFERENCE = 5;

/** Searches from farthest-first centers for ever shorter trips. */
export function* searchPreferred(run: PreferredRun, routes: Routes): Steps {
  const { distances, spec, random } = run;
  const p = Math.min(spec.p, distances.siteCount - spec.forbidden.length);
  let sites = new CenterRule(distances, { ...spec, p }).complete(spec.open, random);
  offerSites(run, routes, sites);
  let weightings = 0;
  for (let aimedBelow = Infinity; run.iterationsLeft > 0 && run.lowerBound < run.upperBound; ) {
    weightings = run.upperBound < aimedBelow ? 0 : weightings + 1;
    if (run.best && weightings === 0) sites = routes.toSites(run.best);
    aimedBelow = run.upperBound;
    const search = new TripSearch(routes, sites, justBelow(aimedBelow), random);
    for (let left = MOVES_PER_WEIGHTING; left > 0 && search.late.length > 0; left--) {
      if (run.iterationsLeft <= 0 || run.upperBound < aimedBelow) break;
      run.iterationsLeft--;
      search.step();
      if (search.effort < 1000) continue;
      yield search.effort * Math.min(1 + weightings, MOST_DEFERENCE);
      search.effort = 0;
    }
    sites = search.centers;
    offerSites(run, routes, sites);
    yield search.effort + 20;
  }
}
