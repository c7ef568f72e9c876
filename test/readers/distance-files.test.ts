import { expect, it } from "vitest";
import { describeMetric } from "../../src/instance/describe-metric";
import { columnsOf, file, matrixOf, read, summary, workbook } from "./support";

const ABC = "a,b,c = 0,1,9 1,0,2 9,2,0";
const PATHS = "a,b,c = 0,1,3 1,0,2 3,2,0";

it.each([
  [",a,b,c\na,0,1,9\nb,1,0,2\nc,9,2,0", ABC],
  ["Minutes by car\n\nOrt;c;a;b;;\na;9;-;1\nb;2;1,0;\nc;0;9;2", ABC],
  ['"a" "b" "c"\n"a" 0 1 9\n"b" 1 0 2\n"c" 9 2 0', ABC],
  ["TOWN,A,B,C\na,0,1,9\nb,1,0,2\nc,9,2,0", ABC],
  ["a,b,c\n0,1,9\n1,0,2\n9,2,0", ABC],
  ["from,to,distance\na,b,1\nb,a,1\na,c,9\nc,a,9\nb,c,2\nc,b,2", ABC],
  ["Origin,Destination,Fahrzeit\na,b,1\na,c,9\nb,c,2", ABC],
  ['{"ids":["a","b","c"],"matrix":[[0,1,9],[1,0,2],[9,2,0]]}', ABC],
  [
    workbook({
      A: [
        [null, "a", "b", "c"],
        ["a", 0, 1, 9],
        ["b", 1, 0, 2],
        ["c", 9, 2, 0],
      ],
    }),
    ABC,
  ],
  ["source,target,weight\na,b,1\na,c,9\nb,c,2", PATHS],
  ['[{"from":"a","to":"b","length":1},{"from":"b","to":"c","length":2}]', PATHS],
  ['{"edges":[["a","b",1],["b","c",2]]}', PATHS],
  ["client,North,South\n007,4,inf\n008,5,6\n009,7,8", "007,008,009 North,South 4,Infinity 5,6 7,8"],
  ["from,to,length\na,\u00e9,1\ne\u0301,c,2", PATHS.replace("b", "\u00e9")],
  ["town,S1,S2\na,4,5", "a S1,S2 4,5"],
  ["from,to,distance\n1,n,4\n1,s,5\n2,s,7\n2,n,6", "1,2 n,s 4,5 6,7"],
  ["id,10,20\n10,0,3\n20,4,0", "10,20 = 0,3 4,0"],
  [",0,1,2\n0,0,1,9\n1,1,0,2\n2,9,2,0", "0,1,2 = 0,1,9 1,0,2 9,2,0"],
  ["0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0", "1,2,3,4 = 0,1,2,3 1,0,4,5 2,4,0,6 3,5,6,0"],
  [",__proto__,b\n__proto__,0,1\nb,2,0", "__proto__,b = 0,1 2,0"],
])("detects a matrix or an edge list (%#)", (content, expected) => {
  expect(summary(read(content))).toBe(expected);
});

it.each([
  ["from,to,distance\na,b,1\nb,c,2", /is missing.*format: "edges"/, { format: "edges" }, PATHS],
  [
    "from,to,distance\na,n,1\nb,s,2",
    /missing: "unreachable"/,
    { missing: "unreachable" },
    "a,b n,s 1,Infinity Infinity,2",
  ],
  ["a,b,1\nb,c,2", /format: "edges"/, { format: "edges" }, PATHS],
  ["from,to,length\na,b,1\nb,a,2", /line 2, column 3.*directed: true/, { directed: true }, "a,b = 0,1 2,0"],
  [
    ",a,b,c\na,,,\nb,1,,\nc,9,2,",
    /line 2, column 3 \("b"\).*from "a" to "b" is missing.*"mirror"/,
    { missing: "mirror" },
    ABC,
  ],
  [",a,b,c\na,0\nb,1,0\nc,9,2,0", /line 2, column 3.*ragged/, { missing: "mirror" }, ABC],
  ["0,5\n6,0", /points or a matrix/, { format: "matrix" }, "1,2 = 0,5 6,0"],
  [",x,y\nx,0,5\ny,6,0", /points or a matrix/, { format: "matrix" }, "x,y = 0,5 6,0"],
  ["Ort,Nord,Süd\na,1,2", /points or a matrix/, { format: "matrix" }, "a Nord,Süd 1,2"],
  [",5,3\n5,,2\n3,2,", /labels: "both"/, { labels: "none" }, "1,2,3 = 0,5,3 5,0,2 3,2,0"],
  [",a,b,c\na,0,1,9\nb,1,0,2", /no row for "c".*truncated/, { format: "matrix" }, "a,b a,b,c 0,1,9 1,0,2"],
  [
    '{"matrix":[[0,null],[1,0]]}',
    /row 1, column 2.*null/,
    { missing: "unreachable" },
    "1,2 = 0,Infinity 1,0",
  ],
])("names the option that settles a doubt (%#)", (content, message, options, expected) => {
  expect(() => read(content)).toThrow(message);
  expect(summary(read(content, options))).toBe(expected);
});

it.each([
  [",a,b\na,0,-1\nb,1,0", /line 2, column 3 \("b"\).*not "-1"/],
  [",a,b\na,0,NaN\nb,1,0", /line 2, column 3.*not "NaN"/],
  [",n,s\na,1,2\na,3,4", /line 3, column 1: the id "a" is repeated/],
  ["from,to,distance\na,n,1\na,n,2", /line 3.*given twice/],
  ["from,to,distance\na,n,1\na,s,", /line 3, column 3.*is missing/],
  [",n,s\na,1,2\nb,3,4\nTotal,4,6", /line 4, column 1.*sum of the rows above/],
  [",n,s,Total\na,1,2,3", /"Total", is the sum of the others/],
  ["from,to,length\na,b,", /line 2.*has no length/],
])("names the place of a fault (%#)", (content, message) => {
  expect(() => read(content)).toThrow(message);
});

const TOWNS = "name,lat,lon,population\nb,1,2,20\na,3,4,10";

it("takes candidate sites from a second file or sheet", () => {
  const sites = file("sites.csv", "Name;Y;X;Capacity\ns;4;3;7");
  const instance = read("id,east,north\nc,0,0", { columns: { x: "east", y: "north" }, sites });
  expect([summary(instance), ...instance.geometry.capacity]).toEqual(["c s 5", 7]);
  const book = workbook({
    Towns: [
      ["x", "y"],
      [0, 0],
    ],
    Depots: [
      ["x", "y"],
      [6, 8],
    ],
  });
  expect(matrixOf(read(book, { sheet: "Towns", sites: { sheet: "Depots" } }))).toEqual([[10]]);
  expect(() => read(TOWNS, { sites })).toThrow(/has x and y, but .* has lat and lon/);
});

it("joins points and a travel-time matrix by id, and keeps the map", () => {
  const distances = file("times.csv", "from,to,Time (min)\na,n,1\na,s,2\nb,n,3\nb,s,4");
  const instance = read(TOWNS, { distances, sites: file("sites.csv", "name,lat,lon\ns,0,0\nn,5,5") });
  expect(summary(instance)).toBe("b,a s,n 4,3 2,1");
  expect([instance.geographic, columnsOf(instance).demand]).toEqual([true, [20, 10]]);
  expect(describeMetric(instance)).toEqual({ name: "matrix", unit: "min" });
  expect(summary(read("name,demand\nb,1\na,2", { distances }))).toBe("b,a n,s 3,4 1,2");
  expect(() => read(`${TOWNS}\nz,0,0,1`, { distances })).toThrow(/no distances for the client "z"/);
});

it("drops no row of a matrix unless told to", () => {
  const path = file("times.csv", ",a,b,c\na,0,1,9\nb,5,0,2\nc,9,2,0");
  expect(() => read(TOWNS, { distances: path })).toThrow(
    /from "c", which is not among the points.*partial: true/,
  );
  expect(summary(read(TOWNS, { distances: { path, partial: true } }))).toBe("b,a = 0,5 1,0");
});

it("routes between points through a network's junctions, and picks sites among its vertices", () => {
  const roads = "from,to,length\na,New Cross,1\nNew Cross,b,2";
  const instance = read(TOWNS, { distances: file("roads.csv", roads) });
  expect(summary(instance)).toBe("b,a = 0,3 3,0");
  const { from, to } = instance.geometry.graph;
  expect([...from, ...to]).toEqual([1, 2, 2, 0]);
  expect(summary(read(roads, { sites: file("sites.txt", "name\nNew Cross") }))).toBe(
    "a,New Cross,b New Cross 1 0 2",
  );
});
