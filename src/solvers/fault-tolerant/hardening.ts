import { type CoverSolver, coverSolver } from "../../engines/cover/cover-solver";
import type { HardeningSpec } from "../../problems/hardening-budget";
import { HardeningRule } from "./hardening-rule";

export const hardeningSolver: CoverSolver<HardeningSpec> = {
  ...coverSolver((distances, spec) => new HardeningRule(distances, spec).withShortcuts()),
  undisruptedRule: (distances, spec) => new HardeningRule(distances, spec, true).withShortcuts(),
};
