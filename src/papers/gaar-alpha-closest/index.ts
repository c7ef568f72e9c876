import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import { builderOf } from "../toolkit/exact/exact-method";
import { type Bound, type Paper, relaxations } from "../toolkit/paper";
import { mipF1, mipF2, mipF3, startAlphaClosest } from "./closest-methods";
import { subsetModel } from "./closest-models";
import { fixedPoints } from "./lifted-bounds";

const summedRelaxation: Bound<AlphaClosestSpec> = {
  name: "LP mip-f3 summed",
  slowness: 3,
  method: "mip-f3",
  model: { build: builderOf((reach, bracket) => subsetModel(reach, bracket, true), true) },
};

export const gaarClosest: Paper = {
  source: "Gaar, Joosten and Sinnl",
  title: "Investigating mixed-integer programming approaches for the p-α-closest-center problem",
  offers: {
    alphaClosest: {
      methods: { "mip-f1": mipF1, "mip-f2": mipF2, "mip-f3": mipF3 },
      start: startAlphaClosest,
      bounds: [...relaxations(["mip-f1", "mip-f2", "mip-f3"]), summedRelaxation, ...fixedPoints],
    },
  },
};
