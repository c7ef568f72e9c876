import type { SpecWithP } from "../../problems/variant";
import { type Offer, type Paper, relaxations } from "../toolkit/paper";
import { doubleBound, mipP3, mipP4 } from "./double-bound";
import { shortPairsBound, startFromFarthest } from "./farthest-start";

export const calik2013: Paper = {
  source: "Calik and Tansel 2013",
  title: "Double bound method for solving the p-center location problem",
  offers: {
    center: {
      methods: { "mip-p3": mipP3, "mip-p4": mipP4, "double-bound": doubleBound },
      bounds: [
        { name: "LB1 pairs", compute: (_, reach) => shortPairsBound(reach()) },
        { name: "LB2", compute: (proof) => void startFromFarthest(proof) },
        ...relaxations(["mip-p3", "mip-p4"], 4),
      ],
    } satisfies Offer<SpecWithP>,
  },
};
