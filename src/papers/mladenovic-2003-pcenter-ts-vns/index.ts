import { greedy } from "../toolkit/exact/exact-method";
import { greedyAddition } from "../toolkit/exact/greedy-starts";
import type { Paper } from "../toolkit/paper";
import { interchange, tabu, vnsCenter } from "./swap-searches";

export const mladenovic2003: Paper = {
  source: "Mladenović, Labbé and Hansen 2003",
  title: "Solving the p-center problem with tabu search and variable neighborhood search",
  offers: {
    center: {
      methods: {
        greedy: greedy((proof) => proof.offer(greedyAddition(proof))),
        interchange,
        tabu,
        vns: vnsCenter,
      },
    },
  },
};
