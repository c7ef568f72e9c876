import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, it } from "vitest";
import { PCenterError } from "../../src/common/errors";
import { depth } from "../support/depth";
import { geopackage, npy, shapefile, zip } from "./map-writers";
import { idsOf, matrixOf, read, workbook } from "./support";

const POINTS = 'name;lat;lon;population;cost\r\n"a; b";47,5;8,25;1.200;3\r\n007;-46;7;950;4\r\n';
const ROWS = [
  ["id", "x", "y"],
  ["a", 1.5, 2],
  ["b", 3, 4],
];
const SAMPLES = {
  csv: POINTS,
  "UTF-16": Buffer.from(`\ufeff${POINTS}`, "utf16le"),
  gzip: gzipSync(POINTS),
  wide: ",a,b,c\na,0,1,inf\nb,1,0,2.5\nc,9,2,0\n",
  bare: "0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0\n",
  long: "from,to,distance\na,n,1\na,s,2\nb,n,3\nb,s,4\n",
  edges: "from\tto\tlength\n1\t2\t3\n2\t3\t4.5\n",
  json: '{"clients":[{"id":"a","x":1,"y":2}],"sites":[{"id":1,"x":3,"y":4,"cost":5}]}',
  "JSON matrix": '{"ids":["a","b"],"demand":[1,2],"matrix":[[0,1],[2,0]]}',
  "JSON graph": '{"nodes":[{"id":1},{"id":2}],"edges":[[1,2,3]]}',
  "JSON grid": '[["","a","b"],["a",0,1],["b",2,0]]',
  geojson:
    '{"type":"FeatureCollection","features":[{"type":"Feature","id":1,"properties":{"pop":3},"geometry":{"type":"Point","coordinates":[1,2]}}]}',
  tsplib: "NAME: t\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 1.5 2\n2 3 4e1\nEOF\n",
  explicit:
    "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2\n3\nEOF\n",
  pmed: "3 2 1\n1 2 5\n2 3 1\n",
  s1: "3 1\n0 1 2\n1 0 3\n2 3 0\n1 1 1\n5 5 5\n",
  s2: "3 1\n5. 5. 5.\n1. 1. 1.\n0 1 2\n1 0 3\n2 3 0\n",
  sjc: "2 1\n1 2 9 3\n4 5 9 6\n",
  pmedcap: "1\n1 713\n2 1 9\n1 2 3 4\n2 5 6 7\n",
  daskin: "1 73.9 40.6 7 2 1 < A NY >\n2 118.4 34.1 3 1 2 < B CA >\n",
  swain: "01, 32, 31, 71,\n02, 29, 32, 62,\n",
  wkt: 'id,geometry\na,"POLYGON ((7 46, 8 46, 8 47.5, 7 46))"\nb,POINT Z (7.5 46.5 1)\n',
  margins: ",S1,S2,Demand,Note\na,4,5,1,x\nb,5,8,2,\nCapacity,9,9,,\n",
  "one-way": "u,v,oneway,length\n1,2,True,3\n2,1,False,4\n",
  pgRouting: "source,target,cost,reverse_cost\n1,2,3,-1\n2,3,-1,4\n",
  dimacs: "c x\np sp 2 2\na 1 2 5\na 2 1 6\n",
  graphml:
    '<graphml><key id="a" for="edge" attr.name="length"/><graph><node id="1"/><node id="2"/><edge source="1" target="2"><data key="a">3</data></edge></graph></graphml>',
  kml: "<kml><Placemark><name>a</name><Point><coordinates>7.5,46</coordinates></Point></Placemark></kml>",
  osrm: '{"durations":[[0,null],[3,0]],"sources":[{"location":[7,46]},{"location":[8,47]}]}',
  google: '[{"duration":"5s","condition":"ROUTE_EXISTS"},{"originIndex":1,"duration":"7s"}]',
  keyed: '{"a":{"n":1,"s":2},"b":{"n":3,"s":4}}',
  npy: npy([0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((column) => Math.abs(row - column)))),
  shapefile: zip(
    shapefile(
      "a",
      [
        [7.5, 46.5],
        [8.5, 47.5],
      ],
      { NAME: ["a", "b"] },
    ),
    false,
  ),
  geopackage: geopackage({ a: { srs: 4326, rows: [["a", "POINT(7.5 46.5)"]] } }),
  xlsx: workbook({ A: ROWS }),
  xls: workbook({ A: ROWS }, "xls"),
};

const insertion = fc.oneof(
  fc
    .constantFrom(
      "",
      "",
      '"',
      ",",
      ";",
      "\n",
      " ",
      "-",
      ".",
      "0",
      "9",
      "1e999",
      "null",
      "[]",
      "{}",
      "9999999999",
      "NaN",
    )
    .map((text) => Buffer.from(text)),
  fc.uint8Array({ minLength: 1, maxLength: 3 }),
);
const edit = fc.record({
  at: fc.noBias(fc.nat(1e6)),
  removed: fc.constantFrom(0, 1, 1, 2, 5, "same", Infinity),
  insertion,
});

function mutated(sample, edits) {
  return edits.reduce((bytes, { at, removed, insertion }) => {
    const start = at % (bytes.length + 1);
    const end = start + (removed === "same" ? insertion.length : removed);
    return Buffer.concat([bytes.subarray(0, start), insertion, bytes.subarray(end)]);
  }, Buffer.from(sample));
}

function expectValid(instance) {
  const { clients, sites, geometry } = instance;
  expect([geometry.clientCount, geometry.siteCount]).toEqual([clients.count, sites.count]);
  for (const places of [clients, sites])
    expect(new Set(idsOf(places).map(String)).size).toBe(Math.max(1, places.count));
  const amounts = [geometry.demand, geometry.capacity, geometry.cost].flatMap((values) => [
    ...(values ?? []),
  ]);
  expect(amounts.every((amount) => amount >= 0 && amount < Infinity)).toBe(true);
  expect(matrixOf(instance).every((row) => row.every((distance) => distance >= 0))).toBe(true);
}

it.each(Object.entries(SAMPLES))(
  "gives a valid instance or its own error for damaged %s",
  (_, sample) => {
    expectValid(read(sample, {}, "data.txt"));
    const survives = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      try {
        expectValid(read(mutated(sample, edits), {}, "data.txt"));
      } catch (error) {
        if (!(error instanceof PCenterError)) throw error;
        expect(error.message).toContain("data.txt");
      }
    });
    fc.assert(survives, { seed: 1, numRuns: depth(40, 300) });
  },
  60_000,
);
