import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { loadInstance } from "../../src/readers/load";
import { columnsOf, file, folder, idsOf, read, workbook } from "./support";

const TOWNS = {
  id: ["Zürich", "Œuf, l’Île"],
  name: ["Zürich", "Œuf, l’Île"],
  x: [8.5417, -0.25],
  y: [47.3769, 46],
  demand: [421878, 950],
};
const CLEAN = 'name,lat,lon,population\nZürich,47.3769,8.5417,421878\n"Œuf, l’Île",46,-0.25,950\n';
const feature = (coordinates, properties, type = "Point") => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
const collection = (features, rest = {}) => JSON.stringify({ type: "FeatureCollection", features, ...rest });
const records = [0, 1].map((row) => ({
  Name: TOWNS.id[row],
  lat: TOWNS.y[row],
  lng: TOWNS.x[row],
  pop: TOWNS.demand[row],
}));
const cells = [["Towns in 2020"], [], Object.keys(records[0]), ...records.map(Object.values)];

it.each(
  Object.entries({
    clean: CLEAN,
    gzipped: gzipSync(CLEAN),
    "Windows-1252": Buffer.from(CLEAN.replace("Œ", "\x8c").replace("’", "\x92"), "latin1"),
    "UTF-16 without a mark": Buffer.from(CLEAN, "utf16le"),
    "German Excel":
      "sep=;\r\nStädte; Stand 2020;;;;\r\n;;;;;\r\n NAME ; Latitude (°N) ;Lng;Population;;\r\n" +
      "Zürich ; 47,3769;8,5417;421.878;;\r\n\r\nŒuf, l’Île;46;-0,25;950;;\r\n;;;;;\r\n",
    "an unused column": CLEAN.replace("population", "population,capacity"),
    "quoted thousands": CLEAN.replace("421878", '"421,878"'),
    "Swiss thousands": CLEAN.replace("421878", "421’878"),
    "French thousands": CLEAN.replace("421878", "421\u202f878"),
    hemispheres: CLEAN.replace("47.3769", "47.3769° N").replace("-0.25", "0°15′W"),
    aligned: '  name   lat  lon pop\nZürich  47.3769 8.5417 421878\n"Œuf, l’Île" 46\t−0.25 950',
    xlsx: workbook({ Notes: [["Read me"], ["Some", "words"]], Towns: cells }),
    xls: workbook({ Towns: cells }, "xls"),
    ods: workbook({ Towns: cells }, "ods"),
    JSON: JSON.stringify(records),
    "JSON in a wrapper": JSON.stringify({ count: 2, data: records }),
    "JSON Lines": records.map((record) => JSON.stringify(record)).join("\r\n"),
    "JSON columns": JSON.stringify({ name: TOWNS.id, lat: TOWNS.y, lon: TOWNS.x, demand: TOWNS.demand }),
    GeoJSON: collection(
      records.map(({ lat, lng, ...rest }) => feature([lng, lat, 400], { ...rest, x: 1, y: 2 })),
    ),
  }),
)("reads the same towns from %s", (_, content) => {
  const instance = read(content);
  expect(columnsOf(instance)).toEqual(TOWNS);
  expect([instance.name, instance.geometry.space.metric]).toEqual(["data", "great-circle-km"]);
});

it("keeps ids as typed", () => {
  const ids = (...list) => idsOf(read(`id,x,y\n${list.map((id) => `${id},1,2`).join("\n")}`).clients);
  expect(ids("007", "7", "7.0", "1e3", "12345678901234567890")).toEqual([
    "007",
    "7",
    "7.0",
    "1e3",
    "12345678901234567890",
  ]);
  expect(ids("10", "3")).toEqual([10, 3]);
  expect(ids('="007"', "'=1+1", "'s-Hertogenbosch", '"Big" Spring')).toEqual([
    "007",
    "=1+1",
    "'s-Hertogenbosch",
    '"Big" Spring',
  ]);
  const padded = workbook({
    A: [
      ["id", "x", "y"],
      [{ t: "n", v: 7, z: "000" }, 1, 2],
      ["7", 3, 4],
    ],
  });
  expect(idsOf(read(padded).clients)).toEqual(["007", "7"]);
});

it("finds a repeated id among thousands, and no other", () => {
  const rows = ["costarring", "liquid", ...Array.from({ length: 5000 }, (_, row) => `P${row}`)];
  const content = `id,x,y\n${rows.map((id) => `${id},1,2\n`).join("")}`;
  expect(idsOf(read(content).clients)).toEqual(rows);
  expect(() => read(`${content}P17,3,4`)).toThrow(/line 5004.*already used in line 21/);
});

it("treats __proto__ and markup as text", () => {
  const instance = read("id,x,y,__proto__\n__proto__,1,2,3\nconstructor,3,4,5\n</script>,5,6,7", {
    columns: { demand: "__proto__" },
  });
  expect(columnsOf(instance)).toMatchObject({
    id: ["__proto__", "constructor", "</script>"],
    demand: [3, 5, 7],
  });
  const json = read('[{"x":1,"y":2,"__proto__":5}]', { columns: { demand: "__proto__" } });
  expect(columnsOf(json).demand).toEqual([5]);
  expect(columnsOf(read('[{"x":1,"y":2,"__proto__":{"demand":5}}]')).demand).toBeUndefined();
});

it.each([
  [
    'x,y,demand\n1,2,"1,234"',
    /data.csv, line 2, column 3 \("demand"\): "1,234" is ambiguous.*decimal: "."/,
    { decimal: "." },
    { demand: [1234] },
  ],
  ["x;y\n1.234;2", /line 2, column 1.*"1.234" is ambiguous.*decimal: ","/, { decimal: "," }, { x: [1234] }],
  ["x;y\n1,234;2", /ambiguous/, { decimal: "," }, { x: [1.234] }],
  [
    "0,5\n5,0",
    /line 1, column 1.*points or a matrix.*format/,
    { format: "points" },
    { x: [0, 5], y: [5, 0] },
  ],
  ["a,1,2\nb,3,4", /points or a matrix/, { columns: { id: 1, x: 2, y: 3 } }, { id: ["a", "b"], y: [2, 4] }],
  [
    "Ort,Ost,Nord\na,1,2",
    /points or a matrix/,
    { columns: { id: "ort", x: "Ost", y: "Nord" } },
    { id: ["a"], x: [1] },
  ],
  [
    "name,x,y\na,1,2\n\na,3,4",
    /line 4, column 1.*"a" is already used in line 2.*id: null/,
    { columns: { id: null } },
    { id: [1, 2], name: ["a", "a"] },
  ],
  [
    "id,x,y\na,1,2\nTotal,,",
    /line 3, column 2 \("x"\).*"Total" is missing.*skipLines: \[3\]/,
    { skipLines: [3] },
    { id: ["a"] },
  ],
  [
    "id,x,y,capacity\na,1,2,\nb,3,4,5",
    /capacity of site "a" is missing.*capacity: null/,
    { columns: { capacity: null } },
    { id: ["a", "b"] },
  ],
  ["x,y,lat,lon\n1,2,3,4", /both x, y and lat, lon/, { columns: { lat: "lat", lon: "lon" } }, { x: [4] }],
  ["x,y,X\n1,2,3", /columns 1 \("x"\), 3 \("X"\) could each be the x/, { columns: { x: 3 } }, { x: [3] }],
  ["7,8\nx,y\n1,2", /line 1: this row of numbers stands above the header/, { skipLines: [1] }, { x: [1] }],
  [
    Buffer.from("id,x,y\n\xa3\xf3d\x9f,1,2", "latin1"),
    /line 2, column 1.*encoding: "windows-1250"/,
    { encoding: "windows-1250" },
    { id: ["Łódź"] },
  ],
  [
    Buffer.from("id,x,y\n\xca\xe8\xe5\xe2,1,2", "latin1"),
    /not UTF-8/,
    { encoding: "windows-1251" },
    { id: ["Киев"] },
  ],
  [
    workbook({
      A: [
        ["x", "y"],
        [1, 2],
      ],
      B: [
        ["x", "y"],
        [3, 4],
      ],
    }),
    /sheets "A", "B".*sheet: "A"/,
    { sheet: "b" },
    { x: [3] },
  ],
  [
    collection([feature([1, 2], null), feature([], {}, "Polygon")]),
    /feature 2.*"Polygon".*skipLines/,
    { skipLines: [2] },
    { x: [1] },
  ],
])("names the option that settles a doubt (%#)", (content, message, options, expected) => {
  expect(() => read(content)).toThrow(message);
  expect(columnsOf(read(content, options))).toMatchObject(expected);
});

it.each([
  [
    "lat,lon\n200,3",
    /line 2, column 1 \("lat"\): the latitude of client 1 must be a number from -90 to 90, not "200"/,
  ],
  ["x,y,demand\n1,2,-3", /column 3.*at least 0, not "-3"/],
  ["x,y\n1,0x10", /not "0x10"/],
  ["x,y\n1,inf", /finite number, not "inf"/],
  ["id,x,y\n,1,2", /line 2, column 1.*id is empty/],
  ["x,y,demand\n1,2,1,234", /line 2, column 4: "234" lies past/],
  ["x;y\n1.5;2\n1,5;2", /line 3, column 1.*decimal comma, but line 2 a decimal point/],
  ['id,x,y\n"a,1,2\nb,3,4', /line 2, column 1: the quote.*never closed/],
  ['id,x,y\n"a\nb",1,2\nc,,4', /line 4, column 2/],
  [
    "name,lat,height\na,1,2",
    /needs the columns x and y, or lat and lon. Its columns: "name", "lat", "height"/,
  ],
  ["id,x,y\na,1,2\nb,3,4\nTotal,4,6", /line 4, column 1.*sum of the rows above.*skipLines: \[4\]/],
  [
    Buffer.from("id,x,y\nZ\xc3\xbcrich,1,2\nGen\xe8ve,3,4", "latin1"),
    /line 3, column 4: this byte is not UTF-8/,
  ],
  [Buffer.from("id,x,y\n\xbe\xe7\xb1\xf4,1,2", "latin1"), /line 2.*Name its code page/],
  ["x,y\n", /has no points/],
  [" \n", /is empty/],
  ['[{"x":1,"y":2},\n{"x":1,"y":', /line 2, column 12: the JSON is truncated/],
  ['[{"x":1,"y":2},{"x":1,"y":2},\n{"x":NaN,"y":2},{"x":1,"y":2}]', /line 2, column 6: invalid JSON/],
  ['[{"id":12345678901234567890,"x":1,"y":2}]', /cannot be an id/],
  [
    workbook({
      A: [
        ["x", "y"],
        [1, { t: "n", v: 45000, z: "d-mmm" }],
      ],
    }),
    /sheet "A", row 2, column 2.*not "15-Mar"/,
  ],
  [gzipSync(CLEAN).subarray(0, 50), /truncated gzip/],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0]), /not a text file/],
])("names the place of a fault (%#)", (content, message) => {
  expect(() => read(content)).toThrow(message);
});

it("reads projected GeoJSON as planar, with the features' own ids", () => {
  const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::27700" } };
  const instance = read(collection([{ ...feature([530000, 180000], {}), id: "a" }], { crs }));
  expect([instance.geographic, columnsOf(instance)]).toEqual([
    false,
    { id: ["a"], x: [530000], y: [180000] },
  ]);
});

it("explains a wrong path, name or option", () => {
  expect(() => loadInstance("absent.csv")).toThrow(/no file or instance named "absent.csv"/);
  expect(() => loadInstance("pmed41")).toThrow(/Similar names: pmed4, pmed40/);
  expect(() => loadInstance(folder)).toThrow(/a folder/);
  expect(() => loadInstance(file("a.csv", CLEAN), { colums: {} })).toThrow(/Unknown option "colums"/);
  expect(() => read(CLEAN, { columns: { demand: "homes" } })).toThrow(/no column "homes"/);
  expect(() => read(CLEAN, { encoding: "klingon" })).toThrow(/Unknown encoding "klingon"/);
});
