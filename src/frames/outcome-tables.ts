import type { Outcome } from "../solver/outcome";
import { type Column, type Table, tabulate } from "./table";

export function historyTable({ history }: Outcome): Table {
  const fields = ["seconds", "objective", "lowerBound", "gap"] as const;
  return tabulate(
    history,
    fields.map((field) => [field, (progress) => progress[field]]),
  );
}

/** How each of several solves ended. */
export const OUTCOME_COLUMNS: readonly Column<{ readonly outcome: Outcome }>[] = (
  ["objective", "lowerBound", "gap", "status", "stoppedBy", "seconds"] as const
).map((field) => [field, ({ outcome }) => outcome[field]]);
