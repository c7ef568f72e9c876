import { type Paper, relaxations } from "../toolkit/paper";
import { liftedBounds, mipApc1, mipApc2, startAlphaNeighbor } from "./apc-models";

export const gaar2023: Paper = {
  source: "Gaar and Sinnl 2023",
  title: "Exact solution approaches for the discrete α-neighbor p-center problem",
  offers: {
    alphaNeighbor: {
      methods: { "mip-apc1": mipApc1, "mip-apc2": mipApc2 },
      start: startAlphaNeighbor,
      bounds: [...relaxations(["mip-apc2", "mip-apc1"]), ...liftedBounds],
    },
  },
};
