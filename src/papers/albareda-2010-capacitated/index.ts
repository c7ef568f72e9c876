import type { Paper } from "../toolkit/paper";
import { binarySearch, lagrangean, radiusBound } from "./capacitated-methods";
import { dualProbe, lpProbe, milpProbe, SUBGRADIENT_STEPS } from "./radius-probes";

const OZSOY = "Özsoy and Pınar 2006";

export const albareda2010: Paper = {
  source: "Albareda-Sambola et al. 2010",
  title: "Lagrangean duals and exact solution to the capacitated p-center problem",
  offers: {
    capacitated: {
      methods: { lagrangean, "binary-search": binarySearch },
      bounds: [
        radiusBound("D1", (run) => dualProbe(run, "D1", SUBGRADIENT_STEPS)),
        radiusBound("D2", (run) => dualProbe(run, "D2", SUBGRADIENT_STEPS)),
        { ...radiusBound("LP", lpProbe), source: OZSOY },
        { ...radiusBound("fractional assignment", (run) => milpProbe(run, "bounds()", true)), source: OZSOY },
      ],
    },
  },
};
