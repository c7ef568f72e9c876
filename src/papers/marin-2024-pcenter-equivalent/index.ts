import type { Paper } from "../toolkit/paper";
import { threeLevel } from "./three-level";

export const marin2024: Paper = {
  source: "Marín 2024",
  title: "The p-center problem: using equivalent instances to obtain better results",
  offers: { center: { methods: { "three-level": threeLevel } } },
};
