import { expect, it } from "vitest";
import { fromPoints } from "../../src/index";
import { nonDominated, pairsOf } from "../support/front-by-brute-force";

const PLACES = [
  [0, 0],
  [1, 0],
  [0, 2],
  [9, 9],
  [9, 7],
  [20, 1],
  [24, 2],
];
const towns = fromPoints(PLACES.map(([x, y], index) => ({ x, y, demand: 1 + (index % 3), capacity: 6 })));

it.each([
  ["nextCenter", 2, {}],
  ["alphaClosest", 3, { alpha: 3 }],
  ["alphaNeighborMedian", 2, { alpha: 2 }],
  ["capacitated", 1, {}],
  ["secondPreferred", 2, {}],
  ["robust", 1, { demand: { spread: 0.2 }, distance: { spread: 0.3 } }],
])(
  "the front of %s against p holds the optima that no smaller p matches",
  async (variant, least, parameters) => {
    const optima = [];
    for (let p = least; p <= PLACES.length; p++) {
      optima.push([p, (await towns[variant]({ ...parameters, p }).solve({ threads: 1 })).objective]);
    }
    const problem = towns[variant]({ ...parameters, p: 4 });
    const front = await problem.pareto({ against: "p", threads: 1 });
    expect(pairsOf(front)).toEqual(nonDominated(optima.filter(([p]) => p <= 4)));
    expect(front.complete).toBe(true);
    for (const { proved, result } of front.points) expect([proved, result.status]).toEqual([true, "optimal"]);
    const [p, objective] = nonDominated(optima).at(-1);
    expect(await problem.saturation({ threads: 1 })).toMatchObject({ p, objective, proved: true });
  },
);
