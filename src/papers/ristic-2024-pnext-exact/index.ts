import type { Paper } from "../toolkit/paper";
import { nearestNeighborBound, vnsNextCenter } from "./next-center-vns";

export const ristic2024: Paper = {
  source: "Ristić, Todosijević and Urošević 2024",
  title: "Exact solutions of some OR-Library test instances for the p-next center problem",
  offers: {
    nextCenter: {
      methods: { vns: vnsNextCenter },
      bounds: [
        {
          name: "nearest neighbor",
          method: "mip-two-index",
          compute: (_, reach) => nearestNeighborBound(reach()),
        },
      ],
    },
  },
};
