import { expect, it } from "vitest";
import { experiment, fromPoints, sweep } from "../../src";

const towns = fromPoints(
  [0, 1, 2, 30].map((lon, place) => ({ id: "abcd"[place], lat: 0, lon, demand: 1 + (place === 1) })),
);
const options = { threads: 1 };

it.each([
  ["maxCover", { p: 1, radius: 150 }],
  ["partialCenter", { p: 1, share: 0.8 }],
])("marks whom %s leaves out, and counts only the others", async (call, parameters) => {
  const result = await towns[call](parameters).solve(options);
  expect(result.assignments().columns).toEqual(["client", "demand", "center", "distance", "covered"]);
  expect(result.assignments().covered.values).toEqual([true, true, true, false]);
  expect(result.facilities().toJSON()).toMatchObject([
    { center: "b", clients: 3, load: result.covered, radius: expect.closeTo(111.2, 1) },
  ]);
  const lines = result.toGeoJSON().features.filter(({ properties }) => properties.role === "assignment");
  expect(lines.map(({ properties }) => properties.client)).toEqual(["a", "c"]);
});

it("has what is covered in the tables of sweeps, experiments and fronts, and a median's mean", async () => {
  const problem = (p) => towns.maxCover({ p, radius: 150 });
  expect((await sweep({ p: [1, 2] }, ({ p }) => problem(p), options)).table().covered.values).toEqual([4, 5]);
  const runs = await experiment({ problems: [problem(1)], methods: ["auto"] }).run(options);
  expect(runs.table().covered.values).toEqual([4]);
  expect((await problem(2).pareto(options)).table().covered.values).toEqual([4, 5]);
  const medians = (await towns.weighted().median({ p: 2 }).pareto(options)).table();
  expect(medians.toJSON().map(({ objective, mean }) => objective / mean)).toEqual([
    expect.closeTo(5),
    expect.closeTo(5),
  ]);
});
