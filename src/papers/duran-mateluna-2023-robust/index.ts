import type { Paper } from "../toolkit/paper";
import { scenarioGeneration } from "./scenario-generation";

export const duranMateluna2023: Paper = {
  source: "Duran-Mateluna et al. 2023",
  title: "Robust MILP formulations for the two-stage weighted vertex p-center problem",
  offers: { robust: { methods: { "scenario-generation": scenarioGeneration } } },
};
