import type { VariantName } from "../problems/variant";
import type { Solver } from "../runtime/method";
import { absoluteCenterSolver } from "./absolute/solver";
import { alphaClosestSolver } from "./backup/alpha-closest";
import { nextCenterSolver } from "./backup/next-center";
import { capacitatedSolver } from "./capacitated/solver";
import { centerSolver } from "./center/solver";
import { allNeighborSolver } from "./fault-tolerant/all-neighbor";
import { alphaNeighborSolver } from "./fault-tolerant/alpha-neighbor";
import { hardeningSolver } from "./fault-tolerant/hardening";
import { alphaNeighborMedianSolver } from "./median/solver";
import { maxCoverSolver } from "./partial/max-cover-solver";
import { partialCenterSolver } from "./partial/partial-center-solver";
import { robustSolver } from "./robust/solver";
import { secondPreferredSolver } from "./second-preferred/solver";
import { setCoverSolver } from "./set-cover/solver";

export const SOLVERS: Readonly<Record<VariantName, Solver>> = {
  absoluteCenter: absoluteCenterSolver,
  allNeighbor: allNeighborSolver,
  alphaClosest: alphaClosestSolver,
  alphaNeighbor: alphaNeighborSolver,
  alphaNeighborMedian: alphaNeighborMedianSolver,
  capacitated: capacitatedSolver,
  center: centerSolver,
  cover: setCoverSolver,
  hardening: hardeningSolver,
  maxCover: maxCoverSolver,
  median: alphaNeighborMedianSolver,
  nextCenter: nextCenterSolver,
  partialCenter: partialCenterSolver,
  robust: robustSolver,
  secondPreferred: secondPreferredSolver,
};
