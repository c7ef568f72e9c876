import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import type { Solver } from "../../runtime/method";
import { sumCriterion } from "./criteria";
import { sumFloor } from "./floors";
import { radiusSolver } from "./radius-solver";

export const alphaClosestSolver: Solver<AlphaClosestSpec> = radiusSolver(sumCriterion, sumFloor);
