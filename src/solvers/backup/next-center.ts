import { evaluate } from "../../problems/evaluate";
import type { SpecWithP } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { CenterRule } from "../center/center-rule";
import { cutShort } from "../side-run";
import { tripCriterion } from "./criteria";
import { tripFloor } from "./floors";
import { searchHalves, withPartners } from "./paired-plans";
import { type Minimax, radiusSolver } from "./radius-solver";
import { boundTrips } from "./relaxations";

/** Rough microseconds for the paired plans. */
const START_EFFORT = { perClient: 200, most: 4_000_000 };

function startInPairs(run: Run<SpecWithP>): Steps {
  const { distances, spec, random } = run;
  const search = searchHalves(run, (half) => {
    const centers = new CenterRule(distances, spec).complete(withPartners(run, half), random);
    run.offer({ centers }, evaluate(distances, spec, { centers }));
  });
  return cutShort(search, Math.min(START_EFFORT.perClient * distances.clientCount, START_EFFORT.most));
}

export const TRIPS: Required<Minimax<SpecWithP>> = {
  criterion: tripCriterion,
  floor: tripFloor,
  bound: boundTrips,
  start: startInPairs,
};

export const nextCenterSolver = radiusSolver(TRIPS);
