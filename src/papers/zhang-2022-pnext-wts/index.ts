import type { Paper } from "../toolkit/paper";
import { wts } from "./wts";

export const zhang2022: Paper = {
  source: "Zhang, Su, Lü and Yang 2022",
  title: "A weighting-based tabu search algorithm for the p-next center problem",
  offers: { nextCenter: { methods: { wts } } },
};
