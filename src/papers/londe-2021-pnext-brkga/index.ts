import { type Paper, relaxations } from "../toolkit/paper";
import { brkga } from "./brkga";
import { mipTwoIndex, startNextCenter } from "./two-index-model";

export const londe2021: Paper = {
  source: "Londe, Andrade and Pessoa 2021",
  title: "An evolutionary approach for the p-next center problem",
  offers: {
    nextCenter: {
      methods: { brkga, "mip-two-index": mipTwoIndex },
      start: startNextCenter,
      bounds: relaxations(["mip-two-index"]),
    },
  },
};
