import type { NextCenterSpec } from "../../problems/next-center";
import type { Solver } from "../../runtime/method";
import { tripCriterion } from "./criteria";
import { tripFloor } from "./floors";
import { radiusSolver } from "./radius-solver";

export const nextCenterSolver: Solver<NextCenterSpec> = radiusSolver(tripCriterion, tripFloor);
