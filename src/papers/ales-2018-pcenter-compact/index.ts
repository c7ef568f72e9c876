import { type Paper, relaxations } from "../toolkit/paper";
import { mipCp1, mipCp2, twoStep } from "./two-step";

export const ales2018: Paper = {
  source: "Ales and Elloumi 2018",
  title: "Compact MILP formulations for the p-center problem",
  offers: {
    center: {
      methods: { "mip-cp1": mipCp1, "mip-cp2": mipCp2, "two-step": twoStep },
      bounds: [
        ...relaxations(["mip-cp1", "mip-cp2"], 2, true),
        { name: "LP mip-radius clamped", slowness: 3, method: "mip-radius", clamp: true },
      ],
    },
  },
};
