import type { Paper } from "../toolkit/paper";
import { graspPr } from "./grasp-pr";

export const yin2017: Paper = {
  source: "Yin, Zhou, Ding, Zhao and Lv 2017",
  title: "Greedy randomized adaptive search procedure with path-relinking for the vertex p-center problem",
  offers: { center: { methods: { "grasp-pr": graspPr } } },
};
