import type { Paper } from "../toolkit/paper";
import { plateauCenter } from "./center-plateau";
import { plateauAlphaNeighbor } from "./neighbor-plateau";
import { plateauNextCenter } from "./next-plateau";

export const mousavi2023: Paper = {
  source: "Mousavi 2023",
  title: "Exploiting flat subspaces in local search for p-center problem and two fault-tolerant variants",
  offers: {
    center: { methods: { plateau: plateauCenter } },
    alphaNeighbor: { methods: { plateau: plateauAlphaNeighbor } },
    nextCenter: { methods: { plateau: plateauNextCenter } },
  },
};
