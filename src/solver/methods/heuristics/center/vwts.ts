import { range } from "../../../../common/numbers";
import { type CoverMatrix, type Lists, sizeOf, transpose } from "../../../cover/matrix";
import { UnitSearch } from "../../../cover/unit-search";
import { heuristic, MOVE, PAUSE } from "../define";
import { ballsWithin } from "../layout/balls";
import { StarLayout } from "../layout/star-layout";
import { firstPlan, freeSites } from "../plans";
import { descend } from "../vns";

/** The lists with only the given items, renumbered by their rank among those. */
function restrictedTo(lists: Lists, kept: Int32Array, itemCount: number): Lists {
  if (kept.length === itemCount) return lists;
  const rankOf = new Int32Array(itemCount).fill(-1);
  for (const [rank, item] of kept.entries()) rankOf[item] = rank;
  const starts = new Int32Array(lists.count + 1);
  const items = new Int32Array(lists.starts[lists.count]);
  for (let list = 0, size = 0; list < lists.count; list++) {
    for (let entry = lists.starts[list]; entry < lists.starts[list + 1]; entry++) {
      if (rankOf[lists.items[entry]] >= 0) items[size++] = rankOf[lists.items[entry]];
    }
    starts[list + 1] = size;
  }
  return { ...lists, starts, items };
}

/** The cover that beats the layout's radius: a column per site, and a row per client that `open` leaves. */
function coverProblem({ table, radius, run, movable }: StarLayout, balls: Lists): CoverMatrix {
  const isLeft = (client: number): boolean =>
    run.spec.open.every((site) => table.column(site)[client] >= radius);
  const rowClients = Int32Array.from(range(table.placeCount).filter(isLeft));
  const columns = restrictedTo(balls, rowClients, table.placeCount);
  return {
    rows: transpose(columns, rowClients.length),
    columns,
    demands: new Int32Array(rowClients.length).fill(1),
    costs: new Float64Array(columns.count).fill(1),
    budget: movable.length,
    rowClients,
    columnIds: Int32Array.from(range(columns.count)),
    chosen: run.spec.open,
    forcingClients: [],
  };
}

/** Steps down through the radii, with a vertex-weighting tabu search for a cover at each. */
export const vwts = heuristic({
  name: "vwts",
  source: "Zhang, Lü, Su, Li, Fang and Ma 2020",
  *search(run) {
    const layout = new StarLayout(run);
    layout.moveTo(firstPlan(run));
    yield* descend(layout);
    const sites = freeSites(run);
    const clientWeights = new Int32Array(run.distances.clientCount).fill(1);
    for (let balls: Lists | undefined; ; ) {
      yield PAUSE;
      balls = ballsWithin(layout.table, layout.radius, sites, balls);
      const matrix = coverProblem(layout, balls);
      const { rows, rowClients } = matrix;
      const stranded = rowClients.find((_, row) => sizeOf(rows, row) === 0);
      if (stranded !== undefined) {
        if (layout.radius < Infinity) run.raiseBound(layout.radius, [stranded]);
        return;
      }
      const weights = rowClients.map((client) => clientWeights[client]);
      const search = new UnitSearch({ matrix, random: run.random, columns: layout.movable, weights });
      while (!search.covered) {
        yield MOVE;
        search.advance(1);
      }
      for (const [row, client] of rowClients.entries()) clientWeights[client] = weights[row];
      layout.moveTo([...run.spec.open, ...search.columns()]);
    }
  },
});
