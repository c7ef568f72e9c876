import type { VariantName } from "../problems/variant";
import type { Solver } from "./method";
import { absoluteCenterSolver } from "./variants/absolute-center";
import { allNeighborSolver } from "./variants/all-neighbor";
import { alphaClosestSolver } from "./variants/alpha-closest";
import { alphaNeighborSolver } from "./variants/alpha-neighbor";
import { alphaNeighborMedianSolver } from "./variants/alpha-neighbor-median";
import { capacitatedSolver } from "./variants/capacitated";
import { centerSolver } from "./variants/center";
import { hardeningSolver } from "./variants/hardening";
import { nextCenterSolver } from "./variants/next-center";
import { robustSolver } from "./variants/robust";
import { secondPreferredSolver } from "./variants/second-preferred";

export const SOLVERS: Readonly<Record<VariantName, Solver>> = {
  absoluteCenter: absoluteCenterSolver,
  allNeighbor: allNeighborSolver,
  alphaClosest: alphaClosestSolver,
  alphaNeighbor: alphaNeighborSolver,
  alphaNeighborMedian: alphaNeighborMedianSolver,
  capacitated: capacitatedSolver,
  center: centerSolver,
  hardening: hardeningSolver,
  nextCenter: nextCenterSolver,
  robust: robustSolver,
  secondPreferred: secondPreferredSolver,
};
