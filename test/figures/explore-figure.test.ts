import { expect, it } from "vitest";
import { exploreFigure } from "../../src/figures/explore-figure";
import { frontOf, posed, row, tracesNamed } from "./support";

/** The x of each trace that a step moves, by name. */
function shownAt({ data, layout }, step) {
  const [changes, , indices] = layout.sliders[0].steps[step].args;
  return Object.fromEntries(
    indices.map((index, at) => [data[index].name, changes.x[at].filter((x) => x !== null)]),
  );
}

it("opens at the knee, and marks the centers that open and close from point to point", () => {
  const figure = exploreFigure({
    instance: row,
    front: frontOf(row, [[2], [1, 3], [0, 2, 3], [0, 2, 3, 4]]),
  });
  expect(figure.layout.sliders[0].active).toBe(1);
  expect(figure.layout.annotations[0].text).toMatch(/Point 2 of 4.*radius 3, p = 2$/);
  expect(tracesNamed(figure, "centers")[0].x).toEqual([1, 10]);
  expect([0, 1, 2, 3].map((step) => shownAt(figure, step))).toMatchObject([
    { centers: [4], opens: [], closes: [], "on the map": [1] },
    { centers: [1, 10], opens: [1, 10], closes: [4], "on the map": [2] },
    { centers: [0, 4, 10], opens: [0, 4], closes: [1], "on the map": [3] },
    { centers: [0, 4, 10, 12], opens: [12], closes: [], "on the map": [4] },
  ]);
  expect(tracesNamed(figure, "hardens")).toEqual([]);
  expect(JSON.parse(JSON.stringify(figure))).toStrictEqual({ ...figure });
});

it("marks the centers that harden, and those that no longer are", () => {
  const plans = [[0], [3]].map((hardened) => ({ centers: [0, 2, 3], hardened }));
  const front = frontOf(row, plans, (plan) =>
    posed(row, "hardening", { budget: 4, failures: 1, hardeningCost: 1 }, plan),
  );
  expect(shownAt(exploreFigure({ instance: row, front }), 1)).toMatchObject({
    hardens: [10],
    "no longer hardened": [0],
    "hardened centers": [10],
  });
});

it("has no slider for one point, and no map for none", () => {
  const front = frontOf(row, [[2]]);
  expect(exploreFigure({ instance: row, front }).layout.sliders).toBeUndefined();
  const empty = exploreFigure({ instance: row, front: { ...front, points: [] } });
  expect(empty.layout.annotations[0].text).toBe("No plan to show");
});
