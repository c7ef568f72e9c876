import type { Outcome } from "../solve/outcome";
import { type Column, fieldTable, type Table } from "./table";

export function historyTable({ history }: Outcome): Table {
  return fieldTable(history, ["seconds", "objective", "lowerBound", "gap"]);
}

/** How each of several solves ended. */
export const OUTCOME_COLUMNS: readonly Column<{ readonly outcome: Outcome }>[] = (
  ["objective", "lowerBound", "gap", "status", "stoppedBy", "seconds"] as const
).map((field) => [field, ({ outcome }) => outcome[field]]);
