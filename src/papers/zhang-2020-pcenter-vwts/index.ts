import type { Paper } from "../toolkit/paper";
import { vwts } from "./vwts";

export const zhang2020: Paper = {
  source: "Zhang, Lü, Su, Li, Fang and Ma 2020",
  title: "Vertex weighting-based tabu search for p-center problem",
  offers: { center: { methods: { vwts } } },
};
