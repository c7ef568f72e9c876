import type { SecondPreferredSpec } from "../../problems/second-preferred";
import { type Offer, type Paper, relaxations } from "../toolkit/paper";
import { formulation } from "./preferred-mips";
import { routeGreedy } from "./route-greedy";
import { measuredRemedies, shortestRoutesBound } from "./user-routes";

export const hinojosa2023: Paper = {
  source: "Hinojosa et al. 2023",
  title: "Dynamically second-preferred p-center problem",
  offers: {
    secondPreferred: {
      methods: {
        greedy: routeGreedy,
        "mip-t": formulation("mip-t"),
        "mip-s": formulation("mip-s"),
        "mip-r": formulation("mip-r"),
      },
      bounds: [
        { name: "shortest routes", compute: (proof) => shortestRoutesBound(measuredRemedies(proof)) },
        ...relaxations(["mip-r", "mip-s", "mip-t"]),
      ],
    } satisfies Offer<SecondPreferredSpec>,
  },
};
