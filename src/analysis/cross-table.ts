import type { Batch, Share } from "./batch";
import type { ComparedProblem, CrossTableData, Ties } from "./compare-data";
import { bestCell, foundCell } from "./cross-cell";

export async function crossTableOf(
  batch: Batch,
  entries: readonly ComparedProblem[],
  ties: Ties,
): Promise<CrossTableData> {
  const { timeLimit, seed } = entries[0].outcome.settings;
  const cellOf = ties === "best" ? bestCell : foundCell;
  const jobs = entries.flatMap((row) =>
    entries.map((column) => ({
      label: `${row.name} under ${column.name}`,
      run: (share: Share) => cellOf({ row, column }, { timeLimit, seed, ...share }),
    })),
  );
  const cells = await batch.all("scored", jobs);
  const size = entries.length;
  return {
    names: entries.map(({ name }) => name),
    ties,
    cells: entries.map((_, row) => cells.slice(row * size, (row + 1) * size)),
  };
}
