import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import { sumCriterion } from "../backup/criteria";
import { sumFloor } from "../backup/floors";
import { radiusSolver } from "../backup/radius-solver";
import type { Solver } from "../method";

export const alphaClosestSolver: Solver<AlphaClosestSpec> = radiusSolver(sumCriterion, sumFloor);
