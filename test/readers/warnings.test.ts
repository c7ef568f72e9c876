import { inspect } from "node:util";
import { expect, it } from "vitest";
import { Random } from "../../src/common/random";
import { fromGraph, fromMatrix, fromPoints, load, loadResult } from "../../src/index";
import { depth } from "../support/depth";
import { file, read } from "./support";

const cloud = (count, point) =>
  Array.from({ length: count }, (_, index) => point((index * 7) % 10, (index * 3) % 11));
const CITY = cloud(12, (east, north) => ({ lat: 38.8 + north / 100, lon: -77 + east / 100 }));
const COUNTRY = cloud(30, (east, north) => ({ lat: 28 + 2 * north, lon: -120 + 5 * east }));
const UTM = cloud(12, (east, north) => ({ x: 380_000 + 900 * east, y: 5_200_000 + 900 * north }));

it.each([
  [[...CITY, { lat: -77, lon: 38.8 }, { lat: -77.1, lon: 38.9 }], /points 14, 13 lie far from all others/],
  [[...COUNTRY, { lat: 38.9, lon: 77 }], /point 31 lies far from all others.*lost sign/],
  [[...CITY, ...cloud(5, () => ({ lat: 0, lon: 0 }))], /points 13, 14, 15, 16, 17 lie at 0, 0/],
  [[...UTM, { x: 0, y: 0 }], /point 13 lies at 0, 0/],
  [[...UTM, { x: 38_000, y: 5_200_000 }], /point 13 lies far/],
  [CITY.map(({ lat, lon }) => ({ x: lon, y: lat })), /look like degrees.*great-circle-km/],
  [CITY.map(({ lat, lon }) => ({ x: lat, y: lon - 45 })), /look like degrees.*x can only be the latitude/],
  [
    CITY.slice(0, 2).map((point, row) => ({ id: ["Évry", "éVRY"][row], ...point })),
    /"Évry" and "éVRY".*letter case/,
  ],
  [
    CITY.slice(0, 3).map((point, row) => ({ name: ["a", "", "c"][row], ...point })),
    /no name, and gets the id "row 2"/,
  ],
])("warns of doubtful points (%#)", (rows, warning) => {
  expect(fromPoints(rows).warnings).toEqual([expect.stringMatching(warning)]);
});

it("sees degrees under x and y past a point at 0, 0", () => {
  const { warnings } = fromPoints([...CITY.map(({ lat, lon }) => ({ x: lon, y: lat })), { x: 0, y: 0 }]);
  expect(warnings).toEqual([
    expect.stringContaining("look like degrees"),
    expect.stringContaining("at 0, 0"),
  ]);
});

it("warns of sites that are somewhere else altogether", () => {
  const sites = CITY.map(({ lat, lon }) => ({ lat: lon, lon: lat }));
  expect(fromPoints(CITY, { sites }).warnings).toEqual([
    expect.stringContaining("sites lie far from all clients"),
  ]);
});

it.each([
  [
    [
      [1, 0],
      [2, 0],
      [3, 0],
    ],
    /site 2 is at distance 0 from every client/,
  ],
  [
    [
      [1, 1e9],
      [2, 3],
      [4, 1e9],
    ],
    /1,000,000,000 occurs 2 times.*Infinity/,
  ],
  [
    [
      [0, 5],
      [5, 2],
    ],
    /diagonal is not 0: 2 is 2 from itself/,
  ],
])("warns of a doubtful matrix (%#)", (matrix, warning) => {
  expect(fromMatrix(matrix).warnings).toEqual([expect.stringMatching(warning)]);
});

it("warns where a client and another site share an id, and a gap made their distance 0", () => {
  const options = {
    sites: file("sites.csv", "id,x,y\n1,5,5\n2,6,6"),
    distances: file("od.csv", "from,to,km\n1,2,3\n2,1,4"),
  };
  expect(read("id,x,y\n1,1,1\n2,2,2", options).warnings).toEqual([
    expect.stringContaining("coordinates differ"),
  ]);
});

it("has no warning for plain planar data, or for the bundled instances", () => {
  const random = new Random(1);
  for (let trial = 0; trial < depth(300, 3000); trial++) {
    const [side, count] = [[1, 10, 50, 90, 100, 1000][random.below(6)], 10 + random.below(60)];
    const [shift, decimals] = [random.below(2) / 2, [0, 1, 2, 12][random.below(4)]];
    const coordinate = () => Number((side * (random.fraction() - shift)).toFixed(side === 1 ? 6 : decimals));
    expect(fromPoints(cloud(count, () => ({ x: coordinate(), y: coordinate() }))).warnings).toEqual([]);
  }
  for (const rows of [CITY, COUNTRY, UTM]) expect(fromPoints(rows).warnings).toEqual([]);
  for (const name of [
    "us-capitals",
    "us-cities",
    "uniform-100",
    "uniform-1000",
    "clustered-500",
    "grid-64",
    "town-homes",
  ])
    expect([load(name).warnings, load(`instances/${name}.csv`).warnings]).toEqual([[], []]);
  expect(load("town-streets").warnings).toEqual([]);
});

it("takes a warning about degrees back once a metric is chosen", () => {
  expect(
    fromPoints(CITY.map(({ lat, lon }) => ({ x: lon, y: lat }))).metric("great-circle-km").warnings,
  ).toEqual([]);
});

it("carries warnings, the reading, further columns and open sites through head(), a solve and a saved result", async () => {
  const path = file(
    "depots.csv",
    "name;lat;lon;built;zip;staff\na;46,1;7;no;01234;1,5\nb;46,2;7;yes;20095;\nc;46,3;7;no;80331;3\nd;0;0;;1;4\ne;46,4;7;yes;2;5",
  );
  const whole = load(path, { columns: { open: "built" } });
  expect(whole.fingerprint).toBe(load(path).fingerprint);
  const instance = whole.head(4);
  const result = await instance.center({ p: 2 }).solve({ threads: 1 });
  const reloaded = loadResult(JSON.parse(JSON.stringify(result)));
  for (const { centers, warnings, data } of [result, reloaded]) {
    expect([centers, warnings]).toEqual([["b", "d"], [expect.stringContaining('"d" lies at 0, 0')]]);
    expect(data.instance.clients.extras).toEqual([
      { name: "zip", values: ["01234", "20095", "80331", "1"] },
      { name: "staff", values: [1.5, null, 3, 4] },
    ]);
    expect(data.instance.reading).toEqual([
      'depots.csv: points; id "name", open "built"; lat "lat", lon "lon"; not used: "zip", "staff"',
    ]);
  }
  for (const shown of [instance, result, reloaded]) expect(inspect(shown)).toContain("lies at 0, 0");
  expect(inspect(instance)).toContain('not used: "zip"');
  expect(() => load(path, { columns: { open: "zip" } })).toThrow(/line 2, column 5.*yes or no/);
  expect(() => read(",n,s\na,1,2", { columns: { open: "n" } })).toThrow(/columns.open needs a table/);
});

it("copies the further columns of rows made in code", () => {
  const nodes = [
    { id: "a", x: 0, y: 0, tag: "old", demand: 2 },
    { id: "b", x: 3, y: 4, tag: { n: 1 }, demand: 5 },
  ];
  const instances = [fromPoints(nodes), fromGraph([["b", "a", 7]], { nodes })];
  nodes[0].tag = "new";
  for (const { data } of instances)
    expect(data.clients.extras).toEqual([{ name: "tag", values: ["old", '{"n":1}'] }]);
  expect(instances.map((instance) => instance.weighted().distance("b", "a"))).toEqual([25, 35]);
});
