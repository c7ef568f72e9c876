import type { HardeningSpec } from "../../problems/hardening-budget";
import { greedy } from "../toolkit/exact/exact-method";
import { type Offer, type Paper, relaxations } from "../toolkit/paper";
import {
  binarySearchHardening,
  mipHardening,
  mipNested,
  raiseToHardeningLp,
  raiseToPartialRelaxation,
  startHardening,
} from "./hardening-methods";

export const medalHardening: Paper = {
  source: "Medal, Pohl and Rossetti",
  title: "A multi-objective integrated facility location-hardening model",
  offers: {
    hardening: {
      methods: {
        greedy: greedy(startHardening),
        mip: mipHardening,
        "binary-search": binarySearchHardening,
        "mip-nested": mipNested,
      },
      start: startHardening,
      bounds: [
        { name: "LB*", compute: (proof, reach) => void raiseToHardeningLp(proof, reach()) },
        ...relaxations(["mip", "mip-nested"]),
        {
          name: "PR",
          slowness: 4,
          mostSitesUnasked: 15,
          compute: (proof, reach) => void raiseToPartialRelaxation(proof, reach()),
        },
      ],
    } satisfies Offer<HardeningSpec>,
  },
};
