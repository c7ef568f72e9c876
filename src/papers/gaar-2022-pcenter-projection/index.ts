import type { Paper } from "../toolkit/paper";
import { projection } from "./projected-model";

export const gaar2022: Paper = {
  source: "Gaar and Sinnl 2022",
  title: "A scaleable projection-based branch-and-cut algorithm for the p-center problem",
  offers: { center: { methods: { projection } } },
};
