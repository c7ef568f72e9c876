import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import { allOpenSum } from "../toolkit/exact/distance-sums";
import type { Offer, Paper } from "../toolkit/paper";
import { vnsSecondCenter } from "./second-center-vns";

export const risticSecond: Paper = {
  source: "Ristić, Urošević, Mladenović and Todosijević",
  title: "Solving the p-second center problem with variable neighborhood search",
  offers: {
    alphaClosest: {
      methods: { vns: vnsSecondCenter },
      bounds: [{ name: "LB0", compute: (_, reach) => allOpenSum(reach()) }],
    } satisfies Offer<AlphaClosestSpec>,
  },
};
