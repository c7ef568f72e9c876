import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { describeMetric } from "../../src/instance/describe-metric";
import { lonLat } from "../../src/instance/projection";
import { loadInstance } from "../../src/readers/load";
import { geopackage, shapefile, zip } from "./map-writers";
import { columnsOf, file, folder, matrixOf, read } from "./support";

const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const firstLonLat = (instance) =>
  Object.values(lonLat(instance, instance.clients)).map((values) => values[0]);
const square = (x, y, side) => [
  [x, y],
  [x, y + side],
  [x + side, y + side],
  [x + side, y],
  [x, y],
];
const geojson = (geometry, rest = {}) =>
  JSON.stringify({ type: "FeatureCollection", features: [{ type: "Feature", geometry }], ...rest });
const GAUSS_KRUGER =
  'PROJCS["DHDN_3_Degree_Gauss_Zone_3",GEOGCS["GCS_Deutsches_Hauptdreiecksnetz",DATUM["D_Deutsches_Hauptdreiecksnetz",' +
  'SPHEROID["Bessel_1841",6377397.155,299.1528128]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],' +
  'PROJECTION["Gauss_Kruger"],PARAMETER["False_Easting",3500000.0],PARAMETER["False_Northing",0.0],' +
  'PARAMETER["Central_Meridian",9.0],PARAMETER["Scale_Factor",1.0],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]';

// Mostly the systems' own origins.
it.each([
  ["EPSG:2056", "2600000,1200000", [7.4386, 46.9511], "m"],
  ["epsg:28992", "155000,463000", [5.3872, 52.1552], "m"],
  ["urn:ogc:def:crs:EPSG:6.6:25832", "500000,0", [9, 0], "m"],
  ["http://www.opengis.net/def/crs/EPSG/0/9377", "5000000,2000000", [-73, 4], "m"],
  ["ESRI:102718", "984250,0", [-74, 40.1667], "ft"],
  ["+proj=utm +zone=33 +south +datum=WGS84", "500000,10000000", [15, 0], "m"],
  ["102100", "1113194.908,0", [10, 0], "km"],
  ["EPSG:6668", "139.5,35.5", [139.5, 35.5], "km"],
])("ties %s to the Earth", (crs, row, degrees, unit) => {
  const instance = read(`x,y\n${row}`, { crs });
  expect([firstLonLat(instance), describeMetric(instance).unit, instance.warnings]).toEqual([
    near(degrees, 3),
    unit,
    undefined,
  ]);
});

it("converts sites to the clients' system, whichever has degrees", () => {
  const [degrees, utm] = ["lat,lon\n0,9\n0.5,9", "x,y\n500000,0"];
  const planar = read(utm, { crs: "EPSG:32632", sites: file("sites.csv", degrees) });
  expect(matrixOf(planar)).toEqual([near([0, 55265], 0)]);
  const sites = file("sites.csv", utm);
  expect(matrixOf(read(degrees, { sites: { path: sites, crs: "EPSG:32632" } })).flat()).toEqual(
    near([0, 55.6], 1),
  );
  expect(() => read(degrees, { sites })).toThrow('sites: { path, crs: "EPSG:…" }');
  const declared = file("sites.geojson", geojson({ type: "Point", coordinates: [9, 0] }));
  expect(matrixOf(read(utm, { crs: "EPSG:32632", sites: declared }))).toEqual([near([0], 3)]);
});

it("refuses an unknown crs, and warns of one that a file names", () => {
  expect(() => read("x,y\n1,2", { crs: "EPSG:99999" })).toThrow(/Unknown crs "EPSG:99999"/);
  const instance = read(
    geojson({ type: "Point", coordinates: [500, 700] }, { crs: { properties: { name: "Mine grid" } } }),
  );
  expect([instance.geographic, ...instance.warnings]).toEqual([
    false,
    expect.stringContaining('"Mine grid" is unknown'),
  ]);
});

it("takes the centre of area of polygons with holes, in parts, and across the antimeridian", () => {
  const centre = (coordinates) => firstLonLat(read(geojson({ type: "MultiPolygon", coordinates })));
  expect(centre([[square(10, 50, 4), square(10, 50, 2)]])).toEqual(near([12 + 1 / 3, 52 + 1 / 3], 9));
  expect(centre([[square(10, 50, 1)], [square(20, 50, 2).reverse()]])).toEqual(near([18.9, 50.9], 9));
  expect(centre([[square(179, -17, 1)], [square(-180, -17, 2)]])).toEqual(near([-179.3, -16.1], 9));
});

it("reads a loose shapefile with its system, datum and code page", () => {
  const shapes = [[square(3499990, 5399990, 20)], [square(3500290, 5400390, 20)]];
  const parts = shapefile(
    "zones",
    shapes,
    { NAME: ["\xa3\xf3d\x9f", "b"], POP: [7, 8] },
    { prj: GAUSS_KRUGER, cpg: "1250" },
  );
  const [path] = Object.entries(parts).map(([name, content]) => file(name, content));
  const instance = loadInstance(path);
  expect([columnsOf(instance).id, columnsOf(instance).demand, matrixOf(instance)[0][1]]).toEqual([
    ["Łódź", "b"],
    [7, 8],
    500,
  ]);
  expect(firstLonLat(instance)).toEqual(firstLonLat(read("x,y\n3500000,5400000", { crs: "EPSG:31467" })));
  expect(firstLonLat(instance)[0]).toBeLessThan(8.9995);
});

it("chooses among the shapefiles of a zip, and notices what is missing from one", () => {
  const homes = shapefile("in/homes", [[7.5, 46.5], null, [7.6, 46.6]], { NAME: ["a", "b", "c"] });
  const archive = zip({
    ...homes,
    ...shapefile("depots", [[7.5, 46.5]], { NAME: ["n"] }),
    "__MACOSX/._homes.shp": "x",
  });
  expect(() => read(archive)).toThrow(/layers "homes", "depots".*sheet: "homes"/);
  expect(() => read(archive, { sheet: "homes" })).toThrow(/homes.shp, feature 2.*skipIncomplete/);
  const instance = read(archive, { sheet: "homes", sites: { sheet: "depots" }, skipIncomplete: true });
  expect([columnsOf(instance).id, instance.sites.ids, instance.geographic]).toEqual([
    ["a", "c"],
    ["n"],
    true,
  ]);
  expect(() => read(zip({ ...homes, "in/homes.shp": homes["in/homes.shp"].subarray(0, -4) }))).toThrow(
    /cut short/,
  );
  expect(() => read(zip({ ...homes, "in/homes.dbf": homes["in/homes.dbf"].subarray(0, -4) }))).toThrow(
    /cut short/,
  );
  const sizeField = archive.indexOf("PK\x01\x02") + 24;
  archive.writeUInt32LE(1e9, sizeField);
  expect(() => read(archive, { sheet: "homes" })).toThrow(/bytes when unpacked/);
  archive.writeUInt32LE(5, sizeField);
  expect(() => read(archive, { sheet: "homes" })).toThrow(/damaged/);
});

it("reads the layers of a GeoPackage as OSMnx writes it, and leaves nothing beside it", () => {
  const bytes = geopackage({
    nodes: {
      srs: 32632,
      header: ["osmid"],
      rows: [
        [9e9, "POINT(500000 0)"],
        [5, "POINT(500003 4)"],
      ],
    },
    edges: {
      srs: 32632,
      header: ["u", "v", "oneway", "length"],
      rows: [[9e9, 5, 1, 7.5, "LINESTRING(0 0,1 1)"]],
    },
  }).fill(2, 18, 20);
  expect(() => read(bytes, {}, "roads.gpkg")).toThrow(/layers "nodes", "edges"/);
  const instance = read(bytes, { sheet: "edges", nodes: { sheet: "nodes" } }, "roads.gpkg");
  expect([instance.clients.ids, matrixOf(instance).join(" "), firstLonLat(instance)]).toEqual([
    [9e9, 5],
    "0,7.5 Infinity,0",
    near([9, 0], 6),
  ]);
  expect(readdirSync(folder).filter((name) => name.startsWith("roads"))).toEqual(["roads.gpkg"]);
});

it("reads one folder of a KML file, or all with a warning", () => {
  const layer = (name, lon) =>
    `<Folder><name>${name}</name><Placemark><name>${name} 1</name><Point><coordinates>${lon},46.5</coordinates></Point></Placemark></Folder>`;
  const kml = `<kml><Document>${layer("Homes", 7.5)}${layer("Depots", 7.6)}</Document></kml>`;
  expect(read(kml).warnings).toEqual([expect.stringContaining('sheet: "Depots"')]);
  const { clients, sites, warnings } = read(kml, { sheet: "Homes", sites: { sheet: "Depots" } });
  expect([clients.ids, sites.ids, warnings]).toEqual([["Homes 1"], ["Depots 1"], undefined]);
  expect(() => read(kml.slice(0, -20))).toThrow(/truncated XML/);
});

it.each(["kml", "graphml"])("expands no entity in %s", (root) => {
  const secret = file("secret.txt", "hidden");
  for (const entity of ['"text"', `SYSTEM "file://${secret}"`])
    expect(() =>
      read(`<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e ${entity}>]><${root}>&e;</${root}>`),
    ).toThrow(/never expanded/);
  expect(() => read(`<!DOCTYPE a SYSTEM "file://${secret}"><${root}>&e;</${root}>`)).toThrow(
    /invalid.*entity/,
  );
});
