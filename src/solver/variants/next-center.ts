import type { NextCenterSpec } from "../../problems/next-center";
import { tripCriterion } from "../backup/criteria";
import { tripFloor } from "../backup/floors";
import { radiusSolver } from "../backup/radius-solver";
import type { Solver } from "../method";

export const nextCenterSolver: Solver<NextCenterSpec> = radiusSolver(tripCriterion, tripFloor);
