import type { VariantName } from "../../problems/variant";
import type { NamedMethods } from "../../runtime/method";
import { graspSo } from "./alpha-neighbor/grasp-so";
import { plateauAlphaNeighbor } from "./alpha-neighbor/plateau";
import { wfls } from "./alpha-neighbor/wfls";
import { graspPr } from "./center/grasp-pr";
import { interchange, tabu, vnsCenter } from "./center/mladenovic";
import { plateauCenter } from "./center/plateau";
import { vwts } from "./center/vwts";
import { greedyAllNeighbor, greedyCenter, greedyHardening } from "./greedy";
import { brkga } from "./next-center/brkga/brkga";
import { plateauNextCenter } from "./next-center/plateau";
import { wts } from "./next-center/wts";
import { parallelVnsCenter, parallelVnsMedian } from "./parallel-vns/parallel-vns";
import { vnsNextCenter, vnsSecondCenter } from "./ristic";

export const HEURISTICS: Readonly<Partial<Record<VariantName, NamedMethods>>> = {
  center: {
    greedy: greedyCenter,
    interchange,
    tabu,
    vns: vnsCenter,
    "grasp-pr": graspPr,
    vwts,
    plateau: plateauCenter,
  },
  alphaNeighbor: {
    wfls,
    "grasp-so": graspSo,
    "parallel-vns": parallelVnsCenter,
    plateau: plateauAlphaNeighbor,
  },
  alphaNeighborMedian: { "parallel-vns": parallelVnsMedian },
  nextCenter: { wts, brkga, vns: vnsNextCenter, plateau: plateauNextCenter },
  alphaClosest: { vns: vnsSecondCenter },
  allNeighbor: { greedy: greedyAllNeighbor },
  hardening: { greedy: greedyHardening },
};
