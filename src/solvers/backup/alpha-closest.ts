import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import { sumCriterion } from "./criteria";
import { sumFloor } from "./floors";
import { type Minimax, radiusSolver } from "./radius-solver";
import { boundSums } from "./relaxations";

export const SUMS: Minimax<AlphaClosestSpec> = { criterion: sumCriterion, floor: sumFloor, bound: boundSums };

export const alphaClosestSolver = radiusSolver(SUMS);
