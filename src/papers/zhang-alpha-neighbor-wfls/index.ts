import type { Paper } from "../toolkit/paper";
import { wfls } from "./wfls";

export const zhangNeighbor: Paper = {
  source: "Zhang, Lü, Ding and Su",
  title: "A weighting-based fast local search for α-neighbor p-center problem",
  offers: { alphaNeighbor: { methods: { wfls } } },
};
