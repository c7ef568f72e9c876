import { expect, it } from "vitest";
import { columnsOf, file, read, summary } from "./support";

/** What the reader says about a file: its error, or else its warnings. */
function said(content, options) {
  try {
    return (read(content, options).warnings ?? []).join(" ");
  } catch (error) {
    expect(error.name).toBe("InputError");
    return error.message;
  }
}

const PAIRS = "a,n,1\na,s,2\nb,n,3\nb,s,4";
const AB = "a,b n,s 1,2 3,4";
const DEGREES = "x,y\n10.8136,59.7687\n10.7407,59.8\n10.4552,59.7917";
const metric = ({ geometry }) => geometry.space.metric;
const points = (instance) => Object.values(columnsOf(instance)).join(" ");

// Each row: a file, the advice that it must get word for word, and what following it must give without further doubts.
it.each([
  [",n,s\na,1,-1\nb,3,4", "noRoute: -1", "a,b n,s 1,Infinity 3,4"],
  [",n,s\na,1,99999\nb,3,4", "noRoute: 99999", "a,b n,s 1,Infinity 3,4"],
  [",n,s\na,1,3.4e38\nb,3,4", "noRoute: 3.4e+38", "a,b n,s 1,Infinity 3,4"],
  ['{"matrix":[[0,1e9],[3,0]]}', "noRoute: 1000000000", "1,2 = 0,Infinity 3,0"],
  [
    "from,to,length\na,b,1\nb,c,1000000",
    "noRoute: 1000000",
    "a,b,c = 0,1,Infinity 1,0,Infinity Infinity,Infinity,0",
  ],
  ["source,target,cost,reverse_cost\n1,2,5,1000000", "noRoute: 1000000", "1,2 = 0,5 Infinity,0"],
  [",a,b\na,9999,5\nb,6,9999", "noRoute: 9999", "a,b = 0,5 6,0"],
  [",a,b,c\na,0,0,0\nb,1,0,0\nc,9,2,0", 'missing: "mirror"', "a,b,c = 0,1,9 1,0,2 9,2,0"],
  [",a,b\nb,1,\nc,9,2", 'missing: "mirror"', "a,b,c = 0,1,9 1,0,2 9,2,0"],
  ["from,to,km\n1,1,5\n1,2,6\n2,1,7", 'missing: "unreachable"', "1,2 = 5,6 7,Infinity", { keepsDoubt: true }],
  ["\ta\tb\na\t0\t1.250\nb\t850\t0", 'decimal: ","', "a,b = 0,1250 850,0"],
  ["0,101,102,103\n101,0,5,7\n102,5,0,3\n103,7,3,0", 'labels: "both"', "101,102,103 = 0,5,7 5,0,3 7,3,0"],
  ["1,2,3\n7,8,9\n6,5,4", 'labels: "columns"', "1,2 1,2,3 7,8,9 6,5,4", { options: { format: "matrix" } }],
  ["0,1,2\n7.5,8,9\n6,5,4", 'format: "matrix"', "1,2 0,1,2 7.5,8,9 6,5,4"],
  ["0,7.5,8\n1,6,5\n2,4,3", 'format: "matrix"', "0,1,2 1,2 7.5,8 6,5 4,3"],
  [
    ",Bern,Chur,Sion,Genf\n0,1,2,3,4\n1,5,6,7,8\n2,9,8,7,6",
    'format: "matrix"',
    "0,1,2 Bern,Chur,Sion,Genf 1,2,3,4 5,6,7,8 9,8,7,6",
  ],
  [
    "Ort,Nord,Demand\na,1,2\nb,3,4",
    'columns: { x: "…", y: "…" }',
    "1,2 1,3 2,4",
    { follow: 'columns: { x: "Nord", y: "Demand" }', view: points },
  ],
  [
    `k,l,m,note\n${PAIRS.replace(/$/gm, ",9")}`,
    'columns: { from: "k", to: "l", distance: "…" }',
    AB,
    { follow: 'columns: { from: "k", to: "l", distance: "m" }' },
  ],
  [
    "km,shop,tract,demand\n1,n,a,7\n2,s,a,7\n3,n,b,8\n4,s,b,8",
    'columns: { from: "tract", to: "shop", distance: "km" }',
    AB,
  ],
  [
    `OriginName,DestinationName,Total_Time,Total_Kilometers\n${PAIRS.replace(/$/gm, ",9")}`,
    "columns: { distance: 3 }",
    AB,
  ],
  [`source,target,weight\n${PAIRS}`, 'format: "matrix"', AB],
  ['{"n":{"a":1,"b":3},"s":{"a":2,"b":4}}', "transposed: true", AB],
  [
    '{"durations":[[0,1],[2,0]],"distances":[[0,8],[9,0]]}',
    'columns: { distance: "duration" }',
    "1,2 = 0,1 2,0",
  ],
  [",n,s,w\na,1,2,3\nb,3,4,5\nBeds,500,400,300", 'columns: { capacity: "Beds" }', "a,b n,s,w 1,2,3 3,4,5"],
  [",n,s,Homes\na,1,2,500\nb,3,4,700\nc,5,6,600", 'columns: { demand: "Homes" }', "a,b,c n,s 1,2 3,4 5,6"],
  [",n,s\na,1,2\nb,3,4\nAverage,2,3", "skipLines: [4]", AB],
  ["id,u,v,length\n1,1,2,3\n2,2,3,4\nTotal,3,5,7", "skipLines: [4]", "1,2,3 = 0,3,7 3,0,4 7,4,0"],
  [
    "u,v,length,lat,lon\n1,2,3,46,7\n2,3,4,47,8\n3,1,9,48,9",
    '"edges"',
    "1,2,3 = 0,3,7 3,0,4 7,4,0",
    { follow: 'format: "edges"' },
  ],
  ["from,to,length\na,b,1\nb,a,1\nb,c,2\nc,a,9", "directed: true", "a,b,c = 0,1,3 1,0,2 9,10,0"],
  [DEGREES, 'metric: "great-circle-km"', "great-circle-km", { view: metric }],
  [DEGREES, 'metric: "euclidean"', "euclidean", { view: metric }],
  ["geometry\nPOINT (1.5 2.5)\nPOINT (-3.5 4.5)", 'metric: "euclidean"', "euclidean", { view: metric }],
  ["lat,lon\n8354600,1172265\n8407839,1187817", 'crs: "EPSG:3857"', "great-circle-km", { view: metric }],
  [
    "x,y\n1172265,8354600\n1187817,8407839",
    'metric: "great-circle-km"',
    "great-circle-km",
    { options: { crs: "EPSG:3395" }, view: metric },
  ],
  [
    "id,x,y\na,1,2\nb,,3\nc,4,NA\nd,5,6",
    "skipIncomplete: true",
    "a,d 1,5 2,6",
    { view: points, keepsDoubt: true },
  ],
  ["from,to,length\na,b,1\nb,c,\n,c,4", "skipIncomplete: true", "a,b = 0,1 1,0", { keepsDoubt: true }],
  ["GEOID,NAME,x,y\n01,a,1,2\n02,a,3,4", 'columns: { id: "GEOID" }', "01,02 a,a 1,3 2,4", { view: points }],
  [
    "u,v,length,direction\n1,2,5,forward\n2,3,4,both",
    'columns: { oneway: "direction" }',
    "1,2,3 = 0,5,9 Infinity,0,4 Infinity,4,0",
  ],
  [
    "1\n9,2",
    'missing: "mirror"',
    "1,2,3 = 0,1,9 1,0,2 9,2,0",
    { options: { format: "matrix" }, keepsDoubt: true },
  ],
  ["0,1\n5,6\n7,8", "skipLines: [1]", "1,2 5,7 6,8", { options: { format: "points" }, view: points }],
  ['name,home,work\na,"46.5, 7.5","47.5, 8.5"', "columns: { geometry: 2 }", "a a 7.5 46.5", { view: points }],
  ['"","V1","V2"\n"1",3.5,4\n"2",5,6\n"3",7,1', 'format: "matrix"', "1,2,3 V1,V2 3.5,4 5,6 7,1"],
])("leads to the right instance by its advice (%#)", (content, advice, expected, more = {}) => {
  const { options, follow = advice, view = summary, keepsDoubt } = more;
  expect(said(content, options)).toContain(advice);
  const instance = read(content, { ...options, ...new Function(`return { ${follow} }`)() });
  expect(view(instance)).toBe(expected);
  expect(Boolean(instance.warnings?.length)).toBe(Boolean(keepsDoubt));
});

it.each([
  "name,Pos A,Pos B\nBern,46.9,7.4\nChur,46.8,9.5\nSion,46.2,7.3",
  "name,WGS A,WGS B\nBern,46.9,7.4\nChur,46.8,9.5\nSion,46.2,7.3",
  ",Ost,Nord\na,380000,5200000\nb,390000,5210000\nc,385000,5220000",
  "origin,hospital,minutes\n1,2,5\n2,3,4\n3,4,4",
  "zone,Pop 2010,Pop 2020\na,100,120\nb,300,310",
  ",west,north\na,-74.5,40.1\nb,-118.2,34.9",
  ",OBJECTID,AREA,INCOME,HOMES\n0,1,5.5,300,7\n1,2,6.5,400,8",
])("asks about a table of numbers that only resembles a matrix (%#)", (content) => {
  expect(() => read(content)).toThrow(/could hold points or a matrix|needs the columns x and y/);
});

it("names the column that would match a matrix, and the option for a site that a cutoff dropped", () => {
  const clients = "name,OBJECTID\na,7\nb,9";
  const distances = file("od.csv", "OriginOID,DestinationName,Total_Time\n7,n,1\n7,s,2\n9,n,3\n9,s,4");
  expect(said(clients, { distances })).toContain('columns: { id: "OBJECTID" }');
  const options = { distances, columns: { id: "OBJECTID" } };
  expect(summary(read(clients, options))).toBe("7,9 n,s 1,2 3,4");
  const sites = file("sites.csv", "name\nn\nfar\ns");
  expect(said(clients, { ...options, sites })).toContain('missing: "unreachable"');
  const cut = read(clients, { ...options, sites, missing: "unreachable" });
  expect([summary(cut), ...cut.warnings]).toEqual([
    "7,9 n,far,s 1,Infinity,2 3,Infinity,4",
    expect.stringContaining('"far"'),
  ]);
});

it("says where the options of a further file go", () => {
  const sites = file("sites.csv", "name,x,y\nn,1,2\nn,3,4");
  expect(said("x,y\n1,2", { sites })).toMatch(/id: null.*go in sites: \{ path/);
  const distances = file("od.json", '{"durations":[[1]],"distances":[[2]]}');
  expect(said("x,y\n1,2", { distances })).toMatch(/distance: "duration".*go in distances: \{ path/);
});
