import { describe, expect, it } from "vitest";
import { fromMatrix } from "../../src";
import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";
import { subsets } from "../support/random-instances";

const low = [
  [9, 2, 3, 6],
  [8, 6, 8, 1],
  [4, 6, 4, 4],
];
const high = [
  [11, 2, 3, 9],
  [10, 11, 9, 6],
  [5, 6, 5, 6],
];
const example = fromMatrix(low, { demand: [4, 3, 2] });
const box = { p: 2, demand: { low: [3, 2, 1], high: [5, 4, 3] }, distance: { low, high } };

/** Demand × distance by client and site, in every corner of the box. */
function corners({ demand, distance }) {
  const rowsOf = (client) =>
    [demand.low[client], demand.high[client]].flatMap((amount) =>
      range(2 ** distance.low[client].length).map((mask) =>
        distance.low[client].map(
          (_, site) => amount * distance[(mask >> site) & 1 ? "high" : "low"][client][site],
        ),
      ),
    );
  return range(demand.low.length).reduce(
    (all, client) => all.flatMap((rows) => rowsOf(client).map((row) => [...rows, row])),
    [[]],
  );
}

const radius = (costs, centers) =>
  Math.max(...costs.map((row) => Math.min(...centers.map((id) => row[id - 1]))));

describe("robust", () => {
  it("scores and solves the worked example", async () => {
    const problem = example.robust(box);
    expect([...subsets([1, 2, 3, 4], 2)].map((plan) => problem.evaluate(plan))).toEqual([
      34, 30, 35, 30, 6, 5,
    ]);
    expect(await problem.solve({ threads: 1 })).toMatchObject({
      centers: [3, 4],
      objective: 5,
      status: "optimal",
    });
  });

  it.each(range(12))("equals the largest regret over the corners of box %d", async (seed) => {
    const random = new Random(seed);
    const [clients, sites] = seed % 2 ? [3, 3] : [2, 4];
    const ends = (least, draw) => ({ low: least, high: draw(least) });
    const widen = (values) => values.map((value) => value + random.below(5));
    const demand = ends(
      range(clients).map(() => random.below(4)),
      widen,
    );
    const distance = ends(
      range(clients).map(() => range(sites).map(() => random.below(9))),
      (rows) => rows.map(widen),
    );
    const [open, forbidden] = [seed % 3 === 1 ? [1] : [], seed % 4 === 2 ? [2] : []];
    const p = seed % 6 === 3 ? 1 : 2;
    const allowed = range(sites)
      .map((site) => site + 1)
      .filter((id) => !forbidden.includes(id));
    const plans = [...subsets(allowed, p)].filter((plan) => open.every((id) => plan.includes(id)));
    const scenarios = corners({ demand, distance }).map((costs) => ({
      costs,
      best: Math.min(...plans.map((plan) => radius(costs, plan))),
    }));
    const regretOf = (cost) => Math.max(...scenarios.map(({ costs, best }) => cost(costs) - best));
    const pose = (stages) =>
      fromMatrix(distance.low).robust({ p, demand, distance, stages }).open(open).forbid(forbidden);

    const twoStage = plans.map((plan) => regretOf((costs) => radius(costs, plan)));
    expect(plans.map((plan) => pose(2).evaluate(plan))).toEqual(twoStage);
    const oneStage = plans.flatMap((plan) =>
      range(p ** clients).map((code) => {
        const assignment = range(clients).map((client) => plan[Math.floor(code / p ** client) % p]);
        const regret = regretOf((costs) =>
          Math.max(...costs.map((row, client) => row[assignment[client] - 1])),
        );
        expect(pose(1).evaluate(plan, { assignment })).toBe(regret);
        return regret;
      }),
    );
    expect((await pose(2).solve({ threads: 1 })).objective).toBe(Math.min(...twoStage));
    expect((await pose(1).solve({ threads: 1 })).objective).toBe(Math.min(...oneStage));
  });

  it("has no regret without uncertainty", async () => {
    const result = await example
      .robust({ p: 2, demand: { spread: 0 }, distance: { spread: 0 } })
      .solve({ threads: 1 });
    expect(result).toMatchObject({ centers: [2, 4], objective: 0 });
    expect(result.worstScenario()).toBeUndefined();
  });

  it("gives the worst scenario and the price against the nominal plan", async () => {
    const result = await example.robust(box).solve({ threads: 1 });
    const worst = result.worstScenario();
    const costs = low.map((row, client) =>
      client + 1 === worst.client
        ? row.map(
            (length, site) => worst.demand * (worst.slowed.includes(site + 1) ? high[client][site] : length),
          )
        : row.map((length) => box.demand.low[client] * length),
    );
    const best = Math.min(...[...subsets([1, 2, 3, 4], 2)].map((plan) => radius(costs, plan)));
    expect(worst).toMatchObject({ regret: 5, radius: radius(costs, [3, 4]), hindsightRadius: best });
    expect(radius(costs, worst.hindsightCenters)).toBe(best);
    expect(await result.againstNominal()).toMatchObject({
      robust: { radius: 12, regret: 5 },
      nominal: { centers: [2, 4], radius: 8, regret: 6 },
      price: 0.5,
    });
  });

  it.each([
    [
      { demand: { low: [3, 5, 1], high: [5, 4, 3] } },
      /demand of client 2 runs from 5 to 4: its low end is above/,
    ],
    [{ distance: { low: high, high: low } }, /client 1 to site 1 runs from 11 to 9: its low end is above/],
    [
      { distance: { low, high: [high[0], [1], high[2]] } },
      /row of client 2 in distance.high needs 4 entries/,
    ],
    [{ demand: { low: [3, -1, 1], high: [5, 4, 3] } }, /client 2 .*at least 0/],
    [{ demand: { low: [3, 2, 1], high: [5, 4, Infinity] } }, /client 3 .*finite/],
    [{ demand: { spread: 1.5 } }, /demand.spread must be a number from 0 to 1/],
    [{ demand: { spread: 0.1, low: [1, 1, 1] } }, /either \{ spread \} or \{ low, high \}/],
    [{ distance: undefined }, /distance of robust\(\) takes an object/],
    [{ stages: 3 }, /stages/],
  ])("refuses %j", (change, message) => {
    expect(() => example.robust({ ...box, ...change })).toThrow(message);
  });

  it("refuses a weighted instance, and a spread of demands that are missing", () => {
    expect(() => example.weighted().robust(box)).toThrow(/weighted/);
    expect(() => fromMatrix(low).robust({ ...box, demand: { spread: 0.1 } })).toThrow(/demand.*client 1/);
  });
});
