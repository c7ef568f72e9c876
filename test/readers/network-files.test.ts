import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { DataFrame, fromGraph } from "../../src/index";
import { columnsOf, file, read, summary } from "./support";

/** 1 → 2 is one-way, 2 – 3 two-way, and 3 → 1 one-way. */
const TRIANGLE = "1,2,3 = 0,4,9 11,0,5 6,5,0";
const graphml = (kind, keys, body) =>
  `<?xml version="1.0"?>\n<graphml>${keys}<graph edgedefault="${kind}">${body}</graph></graphml>`;
const LENGTH = '<key id="l" for="edge" attr.name="length"><default>5</default></key>';
const edge = (from, to, length?, more = "") =>
  `<edge source="${from}" target="${to}" ${more}>${length ? `<data key="l">${length}</data>` : ""}</edge>`;
const NODES = '<node id="1"/><node id="2"/><node id="3"/>';

it.each(
  Object.entries({
    "OSMnx's edges":
      'u,v,key,oneway,reversed,length,geometry\n1,2,0,True,False,4,"LINESTRING (1 2, 3 4)"\n2,3,0,False,False,5,\n3,2,0,False,True,5,\n3,1,0,True,False,6,',
    "OpenStreetMap's tags": "from,to,oneway,length_m\n1,2,yes,4\n2,3,,5\n1,3,-1,6",
    "ArcGIS's letters": "FromNode,ToNode,Oneway,Meters\n1,2,FT,4\n2,3,,5\n1,3,TF,6",
    "Geofabrik's letters": "source,target,oneway,length\n1,2,F,4\n2,3,B,5\n1,3,T,6",
    "a column for two ways": "from,to,length,bidirectional\n1,2,4,no\n2,3,5,yes\n3,1,6,no",
    pgRouting: "id,source,target,cost,reverse_cost\n1,1,2,4,-1\n2,2,3,5,5\n3,1,3,-1,6",
    osm2pgrouting:
      "gid,length,source,target,cost,reverse_cost,one_way,oneway,x1,y1\n1,4,1,2,0.1,-0.1,1,YES,7,46\n2,5,2,3,0.2,0.2,0,UNKNOWN,7,46\n3,6,1,3,-0.3,0.3,-1,REVERSED,7,46",
    DIMACS: "c roads\np sp 3 4\na 1 2 4\na 2 3 5\nc more\na 3 2 5\na 3 1 6\n",
    "directed GraphML": graphml(
      "directed",
      LENGTH,
      NODES + edge(1, 2, 4) + edge(2, 3) + edge(3, 2) + edge(3, 1, 6),
    ),
    "mixed GraphML": graphml(
      "directed",
      LENGTH,
      NODES + edge(1, 2, 4) + edge(2, 3, 5, 'directed="false"') + edge(3, 1, 6),
    ),
    "lines of GeoJSON": JSON.stringify({
      type: "FeatureCollection",
      features: [
        [1, 2, true, 4],
        [2, 3, false, 5],
        [3, 1, true, 6],
      ].map(([u, v, oneway, length]) => ({
        type: "Feature",
        properties: { u, v, oneway, length },
        geometry: { type: "LineString", coordinates: [] },
      })),
    }),
  }),
)("keeps the one-way streets of %s", (_, content) => {
  const instance = read(content);
  expect([summary(instance), instance.warnings]).toEqual([TRIANGLE, undefined]);
  expect(summary(read(content, { directed: false }))).toBe("1,2,3 = 0,4,6 4,0,5 6,5,0");
});

it("keeps both times of a two-way street that is listed each way, and the way back of one that is not", () => {
  expect(summary(read("u,v,oneway,time\n1,2,False,4\n2,1,False,7\n2,3,False,1\n3,2,True,9"))).toBe(
    "1,2,3 = 0,4,5 7,0,1 8,1,0",
  );
});

it("ignores an empty reverse_cost, but never takes a negative cost for a length", () => {
  expect(summary(read("source,target,cost,reverse_cost\n1,2,4,"))).toBe("1,2 = 0,4 4,0");
  expect(summary(read("source,target,cost,reverse_cost\n1,2,4,\n2,1,-1,"))).toBe("1,2 = 0,4 Infinity,0");
});

it("takes vertices in the order of their table, with coordinates and demands", () => {
  const nodes = file(
    "nodes.csv.gz",
    gzipSync("osmid,y,x,population\n30,46.95,7.45,3\n10,46.96,7.44,1\n20,46.97,7.46,2\n40,46.98,7.47,0"),
  );
  const instance = read(gzipSync("source,target,cost\n10.0,20.0,4\n20.0,30.0,5"), { nodes });
  expect(columnsOf(instance)).toEqual({
    id: [30, 10, 20, 40],
    x: [7.45, 7.44, 7.46, 7.47],
    y: [46.95, 46.96, 46.97, 46.98],
    demand: [3, 1, 2, 0],
  });
  expect([summary(instance).split(" ")[2], instance.geographic]).toEqual(["0,9,5,Infinity", true]);
  expect(() => read("u,v,length\n10,20,1\n20,50,1", { nodes })).toThrow(
    /line 3, column 2.*vertex 50 is not among the nodes/,
  );
  expect(() => read("0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0", { nodes, format: "matrix" })).toThrow(
    /nodes goes with a list of edges/,
  );
});

it("gives fromGraph its nodes as objects or as a DataFrame", () => {
  const frame = new DataFrame(
    [
      ["b", 500000, 0],
      ["a", 500003, 4],
    ],
    { columns: ["id", "x", "y"] },
  );
  const { data } = fromGraph([["a", "b", 7]], { nodes: frame, crs: "EPSG:32632" });
  expect([columnsOf(data).id, columnsOf(data).y, data.clients.crs.name]).toEqual([
    ["b", "a"],
    [0, 4],
    "EPSG:32632",
  ]);
  expect(() => fromGraph([["a", "c", 7]], { nodes: frame })).toThrow(/"c", which is not in nodes/);
  expect(() => fromGraph([["a", "b", 7]], { nodes: frame, ids: ["a", "b"] })).toThrow(/not both/);
});

it("keeps the coordinates and the system of GraphML, and those of a DIMACS .co file", () => {
  const keys = `${LENGTH}<key id="x" for="node" attr.name="x"/><key id="y" for="node" attr.name="y"/><key id="c" for="graph" attr.name="crs"/>`;
  const node = (id, x) => `<node id="${id}"><data key="y">0.5</data><data key="x">${x}</data></node>`;
  const roads = read(
    graphml(
      "undirected",
      keys,
      `${node("a", 1.5)}${node("b", 2)}${edge("a", "b")}<data key="c">epsg:4326</data>`,
    ),
  );
  expect([summary(roads), columnsOf(roads).x, roads.geographic]).toEqual(["a,b = 0,5 5,0", [1.5, 2], true]);
  const nodes = file("roads.co", "p aux sp co 2\nv 1 -73530767 41085396\nv 2 -73530538 41086098");
  expect(columnsOf(read("p sp 2 1\na 1 2 4", { nodes })).y).toEqual([41.085396, 41.086098]);
});

it.each([
  ["p sp 3 3\na 1 2 4\n", /truncated: it has 1 of the 3/],
  ["p sp 2 1\na 1 3 4\n", /line 2.*vertex 3 is not among/],
  ["p sp 6000000 1\na 1 2 4\n", /limit is 5,000,000/],
  [graphml("directed", "", NODES + edge(1, 2)), /no length or weight/],
  [graphml("directed", LENGTH, NODES).slice(0, -9), /line 2: invalid or truncated XML/],
  ["u,v,oneway,length\n1,2,maybe,4", /line 2, column 3.*oneway: null/],
])("names the fault in a network (%#)", (content, message) => {
  expect(() => read(content)).toThrow(message);
});

it("puts sites on their vertices, and a network that gives distances in the points' system", () => {
  const nodes = file("nodes.csv", "id,x,y\na,1,2\nb,3,4");
  expect([...read("u,v,length\na,b,1", { nodes, sites: file("sites.csv", "id\nb") }).sites.y]).toEqual([4]);
  const keys = `${LENGTH}<key id="x" for="node" attr.name="lon"/><key id="y" for="node" attr.name="lat"/>`;
  const node = (id, lon) => `<node id="${id}"><data key="x">${lon}</data><data key="y">0</data></node>`;
  const distances = file(
    "roads.graphml",
    graphml("undirected", keys, node("a", 9) + node("b", 10) + edge("a", "b")),
  );
  const points = "id,x,y\na,500001,0\nb,611000,0";
  expect(read(points, { distances, crs: "EPSG:32632" }).streets.vertices.x[0]).toBeCloseTo(500_000, 3);
  expect(read(points, { distances }).streets.vertices.x).toBeUndefined();
});
