import type { Paper } from "../toolkit/paper";
import { graspSo } from "./grasp-so";

export const sanchezOro2022: Paper = {
  source: "Sánchez-Oro, López-Sánchez, Hernández-Díaz and Duarte 2022",
  title: "GRASP with strategic oscillation for the α-neighbor p-center problem",
  offers: { alphaNeighbor: { methods: { "grasp-so": graspSo } } },
};
