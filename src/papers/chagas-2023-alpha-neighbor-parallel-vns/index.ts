import { type Paper, relaxations } from "../toolkit/paper";
import { mipMedian, startMedian } from "./median-mip";
import { parallelVnsCenter, parallelVnsMedian } from "./parallel-vns";

export const chagas2023: Paper = {
  source: "Chagas et al. 2023",
  title: "A parallel variable neighborhood search for α-neighbor facility location problems",
  offers: {
    alphaNeighbor: { methods: { "parallel-vns": parallelVnsCenter } },
    alphaNeighborMedian: {
      methods: { "parallel-vns": parallelVnsMedian, mip: mipMedian },
      start: startMedian,
      bounds: relaxations(["mip"]),
    },
  },
};
