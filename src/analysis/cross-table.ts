import { Distances } from "../instance/distances";
import type { InstanceData } from "../instance/instance-data";
import { faultOf } from "../problems/constraints";
import { evaluateInTurns } from "../problems/evaluate";
import type { Plan } from "../problems/variant";
import type { Batch, Share } from "./batch";
import type { ComparedProblem, CrossCell, CrossTableData, Ties } from "./compare-data";

interface Pair {
  readonly instance: InstanceData;
  readonly row: ComparedProblem;
  readonly column: ComparedProblem;
}

function unscored(note: string): CrossCell {
  return { proved: false, note: `not scored, as ${note}` };
}

/** `doubt` says what is not proved about the value itself. */
function scored({ row, column }: Pair, value: number, doubt?: string): CrossCell {
  const { objective, plan, status } = column.outcome;
  if (!plan) return { value, proved: false, note: `no loss, as that problem is ${status}` };
  const loss = value === objective ? 0 : (value - objective) / objective;
  const unsolved = [row, column].find(({ outcome }) => outcome.status !== "optimal");
  const note = doubt ?? (unsolved && `${unsolved.name} is not proved optimal`);
  return { value, loss, proved: note === undefined, note };
}

/** The row's plan with only the parts that the column's problem knows. */
function carriedOver({ column }: Pair, { centers, hardened = [], edgePoints = [] }: Plan): Plan {
  if (column.spec.variant === "hardening") return { centers, hardened };
  return column.spec.variant === "absoluteCenter" ? { centers, edgePoints } : { centers };
}

async function foundCell(pair: Pair, _share: Share): Promise<CrossCell> {
  const { instance, row, column } = pair;
  const { plan, status, objective } = row.outcome;
  if (!plan) return unscored(`this problem is ${status} and has no plan`);
  if (row === column) return scored(pair, objective);
  if (plan.edgePoints?.length && column.spec.variant !== "absoluteCenter") {
    return unscored("the plan has centers inside edges");
  }
  const carried = carriedOver(pair, plan);
  const value = await evaluateInTurns(new Distances(instance.geometry), column.spec, carried);
  const fault = faultOf(instance, column.spec, carried);
  return fault ? { value, proved: false, note: `no loss, as ${fault}` } : scored(pair, value);
}

export async function crossTableOf(
  batch: Batch,
  instance: InstanceData,
  entries: readonly ComparedProblem[],
  ties: Ties,
): Promise<CrossTableData> {
  const jobs = entries.flatMap((row) =>
    entries.map((column) => ({
      label: `${row.name} under ${column.name}`,
      run: (share: Share) => foundCell({ instance, row, column }, share),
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
