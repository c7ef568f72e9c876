import type { AllNeighborSpec } from "../../problems/all-neighbor";
import { greedy } from "../toolkit/exact/exact-method";
import { greedyAddition } from "../toolkit/exact/greedy-starts";
import { allOpenBound, closedSiteBound } from "../toolkit/exact/quick-bounds";
import { type Offer, type Paper, relaxations } from "../toolkit/paper";
import { binarySearchAllNeighbor, mipAllNeighbor, startAllNeighbor } from "./all-neighbor-methods";

export const medalNeighbor: Paper = {
  source: "Medal, Rainwater, Pohl and Rossetti 2013",
  title: "A bi-objective analysis of the r-all-neighbor p-center problem",
  offers: {
    allNeighbor: {
      methods: {
        greedy: greedy((proof) => proof.offer(greedyAddition(proof, proof.spec.r))),
        mip: mipAllNeighbor,
        "binary-search": binarySearchAllNeighbor,
      },
      start: startAllNeighbor,
      bounds: [
        { name: "LB0", compute: ({ spec }, reach) => allOpenBound(reach(), spec.r) },
        { name: "LB1", compute: ({ spec }, reach) => closedSiteBound(reach(), spec.r) },
        ...relaxations(["mip"]),
      ],
    } satisfies Offer<AllNeighborSpec>,
  },
};
