import { tripCriterion } from "./criteria";
import { tripFloor } from "./floors";
import { radiusSolver } from "./radius-solver";

export const nextCenterSolver = radiusSolver(tripCriterion, tripFloor);
