import { sumCriterion } from "./criteria";
import { sumFloor } from "./floors";
import { radiusSolver } from "./radius-solver";

export const alphaClosestSolver = radiusSolver(sumCriterion, sumFloor);
