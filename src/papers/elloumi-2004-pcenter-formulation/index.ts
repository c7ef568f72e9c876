import type { SpecWithP } from "../../problems/variant";
import { raiseToCoverLp } from "../toolkit/exact/cover-bisection";
import { allOpenBound, closedSiteBound, startFromGreedy } from "../toolkit/exact/quick-bounds";
import { type Bound, type Offer, type Paper, relaxations } from "../toolkit/paper";
import { binarySearch, mipClassic, mipNeighborRadius, mipRadius } from "./bsearch";

const coverBound: Bound<SpecWithP & { r?: number }> = {
  name: "LB*",
  slowness: 1,
  compute: (proof, reach) => void raiseToCoverLp(proof, reach(), proof.spec.r),
};

export const elloumi2004: Paper = {
  source: "Elloumi, Labbé and Pochet 2004",
  title: "A new formulation and resolution method for the p-center problem",
  offers: {
    center: {
      methods: { "mip-classic": mipClassic, "mip-radius": mipRadius, "binary-search": binarySearch },
      start: startFromGreedy,
      bounds: [
        { name: "LB0", compute: (_, reach) => allOpenBound(reach()) },
        { name: "LB1", compute: (_, reach) => closedSiteBound(reach()) },
        coverBound,
        ...relaxations(["mip-classic", "mip-radius"]),
      ],
    } satisfies Offer<SpecWithP>,
    allNeighbor: {
      methods: { "mip-radius": mipNeighborRadius },
      bounds: [coverBound, ...relaxations(["mip-radius"])],
    },
  },
};
