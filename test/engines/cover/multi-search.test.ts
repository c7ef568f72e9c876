import { expect, it } from "vitest";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { transpose } from "../../../src/engines/cover/matrix";
import { MultiCover } from "../../../src/engines/cover/multi/multi-cover";
import { ScanAppraiser } from "../../../src/engines/cover/multi/scan-appraiser";
import { TableAppraiser } from "../../../src/engines/cover/multi/table-appraiser";
import { MultiSearch } from "../../../src/engines/cover/multi-search";

const COLUMNS = 14;

/** Random rows that the first five columns meet, and a budget that buys just those. */
function plantedProblem(random) {
  const table = range(20).map(() =>
    range(COLUMNS).map((column) => random.below(4) * Number(random.below(2) || column === 0)),
  );
  const supply = (row, columns) => columns.reduce((total, column) => total + row[column], 0);
  const kept = table.filter((row) => supply(row, range(5)) > 0);
  const demands = Int32Array.from(kept, (row) => Math.min(3, supply(row, range(5))));
  const lists = kept.map((row, index) => row.map((value) => Math.min(value, demands[index])));
  const used = lists.map((row) => range(COLUMNS).filter((column) => row[column] > 0));
  const rows = {
    count: lists.length,
    starts: Int32Array.from(range(lists.length + 1), (end) => used.slice(0, end).flat().length),
    items: Int32Array.from(used.flat()),
    coefficients: Int32Array.from(lists.flat().filter(Boolean)),
  };
  const costs = Float64Array.from(range(COLUMNS), () => random.below(4) / 2);
  const matrix = { rows, columns: transpose(rows, COLUMNS), demands, costs, budget: supply(costs, range(5)) };
  const penalty = (columns, weights) =>
    lists.reduce(
      (total, row, index) => total + weights[index] * Math.max(0, demands[index] - supply(row, columns)),
      0,
    );
  return { matrix, penalty, weights: demands.map(() => 1), costOf: (columns) => supply(costs, columns) };
}

it("scores every swap exactly, by scan and by table, as columns and weights change", () => {
  for (const random of range(10).map((seed) => new Random(seed))) {
    const { matrix, penalty, weights } = plantedProblem(random);
    const cover = new MultiCover(matrix, weights);
    for (const column of [5, 6, 7]) cover.open(column, -1);
    const appraisers = [new ScanAppraiser(cover), new TableAppraiser(cover, 3)];
    for (const _ of range(25)) {
      const open = [...cover.columnIn.subarray(0, 3)];
      const entering = random.pick(range(COLUMNS).filter((column) => !open.includes(column)));
      const change = (columns) => penalty(columns, weights) - penalty(open, weights);
      for (const [slot, leaving] of open.entries()) {
        const rest = open.filter((column) => column !== leaving);
        expect(cover.loss[slot]).toBe(change(rest));
        const onlyThisSlot = Float64Array.from(open, (column) => (column === leaving ? 0 : Infinity));
        for (const appraiser of appraisers) {
          const rescue = -appraiser.appraise(entering, onlyThisSlot);
          expect(cover.loss[slot] - rescue - appraiser.gain).toBe(change([...rest, entering]));
        }
      }
      cover.open(entering, random.below(3));
      cover.raiseWeight(random.below(matrix.rows.count));
      if (random.below(4) === 0) cover.scaleWeights(random.pick([0.3, 5]));
    }
  }
});

it("finds a planted cover, from a start that is over the budget", () => {
  for (const random of range(40).map((seed) => new Random(seed))) {
    const { matrix, penalty, weights, costOf } = plantedProblem(random);
    const search = new MultiSearch({ matrix, random, weights, columns: range(COLUMNS).slice(5) });
    search.advance(5000);
    expect([search.covered, penalty(search.columns(), weights)]).toEqual([true, 0]);
    expect(costOf(search.columns())).toBeLessThanOrEqual(matrix.budget);
  }
});
