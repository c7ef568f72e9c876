import type { ComparedProblem, ComparisonData, CrossCell, CrossTableData } from "../analysis/compare-data";
import { range } from "../common/numbers";
import type { InstanceData } from "../instance/instance-data";
import type { Summary } from "./display";
import { outcomeColumns } from "./outcome-tables";
import { allCenters, centerLabel } from "./services";
import { metricText, problemText, secondsText } from "./summaries";
import { type Column, type Table, tabulate } from "./table";

export function comparisonTable({ entries }: ComparisonData): Table {
  return tabulate<ComparedProblem>(entries, [
    ["name", ({ name }) => name],
    ["problem", ({ spec }) => problemText(spec)],
    ...outcomeColumns(entries),
  ]);
}

/** Each note once, after the names of the columns that it is about. */
function notesOf(names: readonly string[], cells: readonly CrossCell[]): string {
  const notes = new Set(cells.flatMap(({ note }) => note ?? []));
  const about = (note: string): string => names.filter((_, column) => cells[column].note === note).join(", ");
  return [...notes].map((note) => `${about(note)}: ${note}`).join(" ");
}

export function crossTable({ names, cells }: CrossTableData, show: "value" | "loss" | "both"): Table {
  const values = names.map(
    (name, column): Column<number> => [name, (row) => cells[row][column].value ?? Number.NaN],
  );
  const losses = names.map(
    (name, column): Column<number> => [
      `${name} loss %`,
      (row) => 100 * (cells[row][column].loss ?? Number.NaN),
    ],
  );
  return tabulate(range(names.length), [
    ["plan", (row) => names[row]],
    ...(show === "loss" ? [] : values),
    ...(show === "value" ? [] : losses),
    cells.flat().some(({ note }) => note) && ["notes", (row) => notesOf(names, cells[row])],
  ]);
}

/** How many centers each pair of plans shares. */
export function overlapTable(instance: InstanceData, { entries }: ComparisonData): Table {
  const labels = entries.map(
    ({ outcome: { plan } }) =>
      new Set(allCenters(instance, plan).map((center) => centerLabel(instance, plan, center))),
  );
  const shared = (row: number, column: number): number =>
    [...labels[row]].filter((id) => labels[column].has(id)).length;
  return tabulate(range(entries.length), [
    ["plan", (row) => entries[row].name],
    ...entries.map(({ name }, column): Column<number> => [name, (row) => shared(row, column)]),
  ]);
}

export function comparisonSummary(instance: InstanceData, comparison: ComparisonData): Summary {
  return {
    title: `Comparison on ${instance.name}`,
    facts: [
      ["metric", metricText(instance)],
      ["run", secondsText(comparison.seconds)],
    ],
    table: comparisonTable(comparison),
  };
}
