import { expect, it } from "vitest";
import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";
import { describeMetric } from "../../src/instance/describe-metric";
import { fingerprint } from "../../src/instance/fingerprint";
import { instanceFromGraph as fromGraph } from "../../src/instance/from-graph";
import { instanceFromMatrix as fromMatrix } from "../../src/instance/from-matrix";
import { head, withMetric, withWeights } from "../../src/instance/transform";
import { instanceFromPoints as fromPoints } from "../../src/readers/from-points";
import { loadInstance } from "../../src/readers/load";
import { columnsOf, idsOf, matrixOf } from "../readers/support";

const ROWS = [
  { id: "a", x: 0, y: 0, demand: 2 },
  { id: "b", x: 3, y: 4.5, demand: 0 },
];
const SQUARE = [
  [0, 1],
  [2, 0],
];

it("copies the user's arrays", () => {
  const [matrix, clientIds, demand] = [structuredClone(SQUARE), ["a", "b"], new Float64Array([1, 2])];
  const instance = fromMatrix(matrix, { clientIds, demand });
  [matrix[0][1], clientIds[0], demand[0]] = [9, "z", 9];
  expect([matrixOf(instance), columnsOf(instance)]).toEqual([SQUARE, { id: ["a", "b"], demand: [1, 2] }]);
});

it("takes a square matrix's clients as its sites unless their ids differ", () => {
  const areSame = (options) => fromMatrix(SQUARE, options).geometry.clientsAreSites;
  expect([{}, { siteIds: [5, 6] }, { clientIds: [5, 6], siteIds: [5, 7] }].map(areSame)).toEqual([
    true,
    true,
    false,
  ]);
  const swapped = fromMatrix(
    [
      [1, 0],
      [0, 2],
    ],
    { clientIds: ["a", "b"], siteIds: ["b", "a"], cost: [8, 7] },
  );
  expect([matrixOf(swapped), columnsOf(swapped).cost, swapped.sites === swapped.clients]).toEqual([
    SQUARE,
    [7, 8],
    true,
  ]);
});

it("finds the shortest paths that Floyd and Warshall find", () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = new Random(seed);
    const [ids, directed] = [range(2 + random.below(14)), seed % 2 === 1];
    const edges = range(1 + random.below(40)).map(() => [
      random.pick(ids),
      random.pick(ids),
      random.below(9) / 4,
    ]);
    const expected = ids.map((from) => ids.map((to) => (from === to ? 0 : Infinity)));
    for (const [from, to, length] of edges) {
      expected[from][to] = Math.min(expected[from][to], length);
      if (!directed) expected[to][from] = expected[from][to];
    }
    for (const via of ids) {
      for (const row of expected)
        for (const to of ids) row[to] = Math.min(row[to], row[via] + expected[via][to]);
    }
    expect(matrixOf(fromGraph(edges, { ids, directed }))).toEqual(expected);
  }
});

it("orders numbered vertices, and takes amounts by id", () => {
  const graph = fromGraph(
    [
      [30, 2, 1],
      [2, 10, 1],
    ],
    { demand: { 30: 3, 2: 1, 10: 2 } },
  );
  expect(columnsOf(graph)).toEqual({ id: [2, 10, 30], demand: [1, 2, 3] });
});

it("changes the metric, weights and size without touching the original", () => {
  const points = fromPoints(ROWS);
  const under = (metric) => matrixOf(withMetric(points, metric))[0][1];
  expect(["euclidean-rounded", "manhattan"].map(under)).toEqual([5, 7.5]);
  expect(matrixOf(withWeights(withMetric(points, "manhattan")))).toEqual([
    [0, 15],
    [0, 0],
  ]);
  expect(columnsOf(head(points, 1))).toEqual({ id: ["a"], x: [0], y: [0], demand: [2] });
  expect(matrixOf(points)[0][1]).toBeCloseTo(Math.hypot(3, 4.5), 12);
  const poles = fromPoints([
    { lat: 90, lon: 0 },
    { lat: -90, lon: 0 },
  ]);
  expect(matrixOf(poles)[0][1]).toBeCloseTo(20015.1, 1);
  expect(describeMetric(withMetric(poles, "great-circle-miles"))).toEqual({
    name: "great-circle-miles",
    unit: "miles",
  });
});

it("keeps paths through the vertices that head cuts, and all separate sites", () => {
  expect(
    matrixOf(
      head(
        fromGraph([
          [1, 3, 1],
          [3, 2, 1],
        ]),
        2,
      ),
    ),
  ).toEqual([
    [0, 2],
    [2, 0],
  ]);
  expect(
    matrixOf(
      head(
        fromMatrix([
          [1, 2, 3],
          [4, 5, 6],
        ]),
        1,
      ),
    ),
  ).toEqual([[1, 2, 3]]);
  expect(idsOf(head(fromPoints(ROWS, { sites: ROWS }), 1).sites)).toEqual(["a", "b"]);
});

it("fingerprints ids and numbers but not names, the same for ever", () => {
  const points = fromPoints(ROWS);
  const others = [
    withWeights(points),
    withMetric(points, "manhattan"),
    head(points, 1),
    fromPoints(ROWS, { sites: ROWS }),
    ...[{ id: "c" }, { y: 1e-9 }, { demand: 3 }].map((change) =>
      fromPoints([{ ...ROWS[0], ...change }, ROWS[1]]),
    ),
    ...["capacity", "cost"].map((amount) => fromPoints(ROWS.map((row) => ({ ...row, [amount]: 1 })))),
  ];
  expect(new Set([points, ...others].map(fingerprint)).size).toBe(others.length + 1);
  expect(fingerprint(fromPoints([{ ...ROWS[0], x: -0 }, ROWS[1]], { name: "other", p: 1 }))).toBe(
    fingerprint(points),
  );
  expect(
    [points, loadInstance("grid-64"), loadInstance("us-capitals")].map(fingerprint),
  ).toMatchInlineSnapshot(`
    [
      "57f628cee0a3ccdb12c421769010e460",
      "82d825948de2de1fd3ce53d5ccf2e3b9",
      "38bf23ffa42cf010595268f0a218f705",
    ]
  `);
});

it.each([
  [() => fromMatrix([[0, 1], [2]]), /ragged: row 2 has 1 values, and row 1 has 2/],
  [() => fromMatrix([[0, Number.NaN]]), /Row 1, column 2.*is NaN/],
  [() => fromMatrix([[0], [-1]], { clientIds: ["a", "b"] }), /Row 2, column 1.*client "b".*is -1/],
  [() => fromMatrix([]), /array of rows/],
  [() => fromMatrix(Array(20_000).fill(Array(20_000))), /limit is 200,000,000/],
  [() => fromMatrix(SQUARE, { clientIds: [1, "1"] }), /repeats the id "1"/],
  [() => fromMatrix(SQUARE, { clientIds: ["a", "b"], demand: [1] }), /demand of client "b" is missing/],
  [() => fromMatrix(SQUARE, { capacity: [null, 1] }), /capacity of site 1 is missing/],
  [() => fromMatrix(SQUARE, { demands: [] }), /Unknown option "demands"/],
  [
    () => fromPoints([...ROWS, { id: "c", x: 1, y: 1 }]),
    /row 3, column "demand": the demand of client "c" is missing/,
  ],
  [
    () =>
      fromPoints(ROWS, {
        sites: [
          { x: 1, y: 1, capacity: 2 },
          { x: 2, y: 2 },
        ],
      }),
    /capacity of site 2 is missing/,
  ],
  [() => fromPoints([{ x: Number.NaN, y: 1 }]), /row 1, column "x".*not NaN/],
  [() => fromPoints([[1, 2]]), /row 1: expected an object/],
  [() => fromGraph([[1, 2, -1]]), /Edge 1, from 1 to 2, has the length -1/],
  [() => fromGraph([[1, 2]]), /Edge 1 must be \[from, to, length\]/],
  [() => withMetric(fromPoints(ROWS), "euclid"), /Unknown metric "euclid". Use one of: "euclidean"/],
  [() => withMetric(fromMatrix(SQUARE), "euclidean"), /needs coordinates/],
  [() => withMetric(fromPoints([{ x: 1, y: 95 }]), "great-circle-km"), /point 1 .* y = 95/],
  [() => withWeights(fromMatrix(SQUARE)), /needs each client's demand/],
  [() => head(fromMatrix(SQUARE), 3), /from 1 to 2, not 3/],
])("names a bad value and its place (%#)", (call, message) => {
  expect(call).toThrow(message);
});
