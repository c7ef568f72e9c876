import type { VariantName } from "../../problems/variant";
import type { NamedMethods } from "../../runtime/method";
import {
  parallelVnsCenter,
  parallelVnsMedian,
} from "../chagas-2023-alpha-neighbor-parallel-vns/parallel-vns";
import { brkga } from "../londe-2021-pnext-brkga/brkga";
import { interchange, tabu, vnsCenter } from "../mladenovic-2003-pcenter-ts-vns/swap-searches";
import { plateauCenter } from "../mousavi-2023-flat-subspaces/center-plateau";
import { plateauAlphaNeighbor } from "../mousavi-2023-flat-subspaces/neighbor-plateau";
import { plateauNextCenter } from "../mousavi-2023-flat-subspaces/next-plateau";
import { vnsNextCenter, vnsSecondCenter } from "../ristic-psecond-vns/second-center-vns";
import { graspSo } from "../sanchez-oro-2022-alpha-neighbor-grasp-so/grasp-so";
import { graspPr } from "../yin-2017-pcenter-grasp-pr/grasp-pr";
import { vwts } from "../zhang-2020-pcenter-vwts/vwts";
import { wts } from "../zhang-2022-pnext-wts/wts";
import { wfls } from "../zhang-alpha-neighbor-wfls/wfls";
import { greedyAllNeighbor, greedyCenter, greedyHardening } from "./greedy";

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
