import { range } from "../../common/numbers";
import { type CoverMatrix, type Lists, sizeOf, transpose } from "../../engines/cover/matrix";
import { UnitSearch } from "../../engines/cover/unit-search";
import { firstPlan } from "../toolkit/search/first-plans";
import { heuristic, MOVE, type Moves } from "../toolkit/search/heuristic";
import { StarLayout } from "../toolkit/search/star-layout";
import { type RadiusLists, stepDown } from "../toolkit/search/step-down";
import { descendByInterchange } from "../toolkit/search/variable-neighborhoods";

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

/** A column per site, and a row per client that `open` leaves. */
function coverProblem({ table, run, movable }: StarLayout, balls: RadiusLists): CoverMatrix {
  const isLeft = (client: number): boolean =>
    run.spec.open.every((site) => table.column(site)[client] >= balls.radius);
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

/** The vertex-weighting tabu search at one radius. A success hands its weights on to the next. */
function* cover(
  layout: StarLayout,
  balls: RadiusLists,
  clientWeights: Int32Array,
  mostMoves: number,
): Moves<number[] | undefined> {
  const { run } = layout;
  const matrix = coverProblem(layout, balls);
  const { rows, rowClients } = matrix;
  if (rowClients.some((_, row) => sizeOf(rows, row) === 0)) {
    // No site is any nearer to that client, so no plan beats this radius.
    if (balls.radius === layout.radius && balls.radius < Infinity) run.raiseBound(balls.radius);
    return undefined;
  }
  const weights = rowClients.map((client) => clientWeights[client]);
  const search = new UnitSearch({ matrix, random: run.random, columns: layout.movable, weights });
  for (let move = 0; !search.covered; move++) {
    if (move === mostMoves) return undefined;
    yield MOVE;
    search.advance(1);
  }
  for (let row = 0; row < weights.length; row++) clientWeights[rowClients[row]] = weights[row];
  return [...run.spec.open, ...search.columns()];
}

export const vwts = heuristic({
  *search(run) {
    const layout = new StarLayout(run);
    layout.moveTo(firstPlan(run));
    yield* descendByInterchange(layout);
    const weights = new Int32Array(run.distances.clientCount).fill(1);
    yield* stepDown(layout, (balls, mostMoves) => cover(layout, balls, weights, mostMoves));
  },
});
