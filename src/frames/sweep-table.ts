import type { SweepData, SweepRunData } from "../analysis/sweep";
import { listSome } from "../common/checks";
import { countText } from "./cell-text";
import type { Summary } from "./display";
import { outcomeColumns } from "./outcome-tables";
import { metricText, secondsText } from "./summaries";
import { type Column, type Table, tabulate } from "./table";

export function sweepTable({ parameters, runs }: SweepData): Table {
  const given = parameters.map((name, place): Column<SweepRunData> => [name, ({ values }) => values[place]]);
  return tabulate(runs, [...given, ...outcomeColumns(runs)]);
}

export function sweepSummary(sweep: SweepData): Summary {
  const instances = [...new Set(sweep.runs.map(({ instance }) => instance))];
  const distinct = (texts: string[]): string => listSome([...new Set(texts)]);
  return {
    title: `Sweep of ${sweep.parameters.join(", ")} on ${distinct(instances.map(({ name }) => name))}`,
    facts: [
      ["metric", distinct(instances.map((instance) => metricText(instance)))],
      ["run", `${countText(sweep.runs.length, "problem")} in ${secondsText(sweep.seconds)}`],
    ],
    table: sweepTable(sweep),
  };
}
