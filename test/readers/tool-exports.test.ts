import { expect, it } from "vitest";
import { npy, zip } from "./map-writers";
import { columnsOf, file, read, summary, workbook } from "./support";

const OD = [
  [4.5, 7],
  [6, 2.5],
  [9, 8],
];
const CELLS = "4.5,7 6,2.5 9,8";
const [NAMED, NUMBERED] = [`a,b,c n,s ${CELLS}`, `1,2,3 1,2 ${CELLS}`];
const cells = OD.flatMap((row, client) =>
  row.map((value, site) => ({ from: "abc"[client], to: "ns"[site], i: client + 1, j: site + 1, value })),
);
const pairs = (header, line) => [header, ...cells.map(line)].join("\n");
const grid = (cell) => OD.map((row) => row.map(cell));
const json = JSON.stringify;
const SQUARE = [
  [0, 5, 7, 9],
  [5, 0, 3, 4],
  [7, 3, 0, 6],
  [9, 4, 6, 0],
];
const squareLines = (line) => SQUARE.map(line).join("\n");

it.each(
  Object.entries({
    QGIS: [pairs("InputID,TargetID,Distance", ({ from, to, value }) => [from, to, value]), NAMED],
    QNEAT: [
      pairs("origin_id,destination_id,entry_cost,network_cost,total_cost", ({ from, to, value }) => [
        from,
        to,
        1,
        value - 1,
        value,
      ]),
      NAMED,
    ],
    "ArcGIS lines": [
      pairs(
        "ObjectID,Name,OriginID,DestinationID,DestinationRank,Total_Minutes,Shape_Length",
        ({ from, to, i, j, value }, row) => [row + 1, `${from} - ${to}`, i, j, j, value, 0.01],
      ),
      NUMBERED,
    ],
    "ArcGIS near table": [
      pairs("OBJECTID,IN_FID,NEAR_FID,NEAR_DIST,NEAR_RANK", ({ i, j, value }, row) => [
        row + 1,
        i,
        j,
        value,
        j,
      ]),
      NUMBERED,
    ],
    "ArcGIS closest facility": [
      pairs("FacilityID,FacilityRank,IncidentID,Total_TravelTime", ({ i, j, value }) => [j, j, i, value]),
      NUMBERED,
    ],
    pgRouting: [pairs("start_vid,end_vid,agg_cost", ({ i, j, value }) => [i, j, value]), NUMBERED],
    r5r: [
      pairs(
        '"","from_id","to_id","travel_time_p50"',
        ({ from, to, value }, row) => `"${row + 1}","${from}","${to}",${value}`,
      ),
      NAMED,
    ],
    "R's melt": [
      pairs(
        '"","Var1","Var2","value"',
        ({ from, to, value }, row) => `"${row + 1}","${from}","${to}",${value}`,
      ),
      NAMED,
    ],
    "pandas' stack": [
      pairs(",level_0,level_1,0", ({ from, to, value }, row) => [row, from, to, value]),
      NAMED,
    ],
    "a modeller's i, j, d": [pairs("i j d", ({ i, j, value }) => `${i} ${j} ${value}`), NUMBERED],
    "pairs in German": [
      pairs("Von;Nach;Fahrzeit", ({ from, to, value }) => `${from};${to};${String(value).replace(".", ",")}`),
      NAMED,
    ],
    "pairs with both ends' coordinates": [
      pairs("src,src_lat,src_lon,dst,dst_lat,dst_lon,dist_km", ({ from, to, i, j, value }) => [
        from,
        i,
        i,
        to,
        j,
        j,
        value,
      ]),
      NAMED,
    ],
    "pairs with a length": [
      pairs("origin,destination,length", ({ from, to, value }) => [from, to, value]),
      NAMED,
    ],
    "pandas' durations": [
      pairs("from,to,duration", ({ from, to, value }) => [
        from,
        to,
        `0 days 00:0${Math.floor(value)}:${value % 1 ? 30 : "00"}`,
      ]),
      NAMED,
    ],
    "R's write.table": ['"n" "s"\n"a" 4.5 7\n"b" 6 2.5\n"c" 9 8', NAMED],
    "R's write.table of dist": [
      `1 2 3 4\n${squareLines((row, at) => [at + 1, ...row].join(" "))}`,
      `1,2,3,4 = ${SQUARE.join(" ")}`,
    ],
    "R's names for numbers": ['"","X101","X102"\n"101",0,4\n"102",5,0', "101,102 = 0,4 5,0"],
    "pandas without an index": [`0,1,2,3\n${squareLines(String)}`, `0,1,2,3 = ${SQUARE.join(" ")}`],
    "pandas without a header": [squareLines((row, at) => [at, ...row]), `0,1,2,3 = ${SQUARE.join(" ")}`],
    "pandas' split JSON": [json({ columns: ["n", "s"], index: ["a", "b", "c"], data: OD }), NAMED],
    "NumPy's savetxt": [
      `# road distances in km, 4 towns, from the 2020 survey\n${squareLines((row) => row.map((value) => value.toExponential(18)).join(" "))}`,
      `1,2,3,4 = ${SQUARE.join(" ")}`,
    ],
    "NumPy's savetxt with a header": [
      `# a b c d\n${squareLines((row) => row.join(" "))}`,
      `a,b,c,d = ${SQUARE.join(" ")}`,
    ],
    npy: [npy(SQUARE), `1,2,3,4 = ${SQUARE.join(" ")}`],
    npz: [zip({ "arr_0.npy": npy(OD, true) }), NUMBERED, { format: "matrix" }],
    "a size and a matrix": [`4\n${squareLines((row) => row.join(" "))}`, `1,2,3,4 = ${SQUARE.join(" ")}`],
    "a zipped table": [zip({ "README.txt": "Hello", "od/od.csv": ",n,s\na,4.5,7\nb,6,2.5\nc,9,8" }), NAMED],
    "a column of remarks": [",n,s,Remarks\na,4.5,7,by ferry\nb,6,2.5\nc,9,8,", NAMED],
    "an upper triangle without its diagonal": [
      ",b,c\na,1,9\nb,,2",
      "a,b,c = 0,1,9 1,0,2 9,2,0",
      { missing: "mirror" },
    ],
    "a column of minima": [",n,s,Min\na,4.5,7,4.5\nb,6,2.5,2.5\nc,9,8,8", NAMED],
    "Python's Infinity": [
      '{"ids": ["a \\"Infinity", "b"], "matrix": [[0, Infinity], [2, 0]]}',
      'a "Infinity,b = 0,Infinity 2,0',
    ],
    "QGIS's pairs as a map": [
      json({
        type: "FeatureCollection",
        features: cells.map(({ from, to, value }) => ({
          type: "Feature",
          properties: { InputID: from, TargetID: to, Distance: value },
          geometry: {
            type: "MultiPoint",
            coordinates: [
              [7, 46],
              [8, 47],
            ],
          },
        })),
      }),
      NAMED,
    ],
    "marks for no route": [
      ",n,s,w\na,x,7,no route\nb,-1,None,no route",
      "a,b n,s,w Infinity,7,Infinity Infinity,Infinity,Infinity",
      { missing: "unreachable" },
    ],
    "NaN on the diagonal": [",a,b\na,NaN,1\nb,2,NaN", "a,b = 0,1 2,0"],
    "ids as floats at one end": ["from,to,length\n1,2.0,4\n2,3.0,5", "1,2,3 = 0,4,9 4,0,5 9,5,0"],
    OpenRouteService: [
      json({
        distances: OD,
        destinations: [{ location: [7, 46] }, null],
        metadata: { query: { units: "km" } },
      }),
      NUMBERED,
    ],
    GraphHopper: [json({ times: OD, info: {} }), NUMBERED],
    "Valhalla, concise": [
      json({ sources_to_targets: { durations: OD, distances: grid(() => 1) } }),
      NUMBERED,
      { columns: { distance: "time" } },
    ],
    "Google's Distance Matrix": [
      json({
        status: "OK",
        rows: grid((value) =>
          value === 9 ? { status: "ZERO_RESULTS" } : { duration: { value }, distance: { value: 1 } },
        ).map((elements) => ({ elements })),
      }),
      NUMBERED.replace("9", "Infinity"),
      { columns: { distance: "duration" } },
    ],
    "Google's Routes": [
      json(
        cells
          .map(({ i, j, value }) => ({
            originIndex: i - 1 || undefined,
            destinationIndex: j - 1 || undefined,
            status: {},
            duration: `${value}s`,
          }))
          .reverse(),
      ),
      NUMBERED,
    ],
  }),
)("reads the distances of %s without a warning", (_, [content, expected, options]) => {
  const instance = read(content, options, "data.txt");
  expect([summary(instance), instance.warnings]).toEqual([expected, undefined]);
});

const TOWNS = [
  ["Bern", 46.9481, 7.4474],
  ["Chur", 46.8508, 9.532],
  ["Sion", 46.2331, 7.3606],
];
const towns = (header, line) =>
  [header, ...TOWNS.map(([name, lat, lon], row) => line(name, lat, lon, row))].join("\n");
const byName = (value) => json(Object.fromEntries(TOWNS.map(([name, lat, lon]) => [name, value(lat, lon)])));
const hex = (lon, lat) =>
  `0101000020E6100000${Buffer.from(Float64Array.of(lon, lat).buffer).toString("hex")}`;
const sexagesimal = (angle) => [
  Math.floor(angle),
  Math.floor((angle % 1) * 60),
  (((angle * 60) % 1) * 60).toFixed(3),
];

it.each(
  Object.entries({
    "prefixed headings": towns("name,store_latitude,store_longitude,population_2020", (name, lat, lon) => [
      name,
      lat,
      lon,
      5,
    ]),
    GTFS: towns("name,stop_lat,stop_lon", (name, lat, lon) => [name, lat, lon]),
    "suffixed headings": towns(",name,LONG_WGS84,LAT_WGS84", (name, lat, lon, row) => [row, name, lon, lat]),
    "R's write.table": towns(
      '"name" "lat" "lon"',
      (name, lat, lon, row) => `"${row + 1}" "${name}" ${lat} ${lon}`,
    ),
    "QGIS's WKT": towns("WKT;name", (name, lat, lon) => `Point Z (${lon} ${lat} 500);${name}`),
    "WKT polygons": towns(
      "name,geometry",
      (name, lat, lon) =>
        `${name},"MULTIPOLYGON (((${lon - 1} ${lat - 1}, ${lon + 2} ${lat - 1}, ${lon - 1} ${lat + 2}, ${lon - 1} ${lat - 1})))"`,
    ),
    "PostGIS's hexadecimal": towns("name,geom", (name, lat, lon) => [name, hex(lon, lat)]),
    EWKT: towns("name,geom", (name, lat, lon) => `${name},SRID=4326;POINT(${lon} ${lat})`),
    "a pasted position": towns("Name\tGoogle Maps", (name, lat, lon) => `${name}\t${lat}, ${lon}`),
    "a position named by its order": towns("name,lon_lat", (name, lat, lon) => `${name},"(${lon}, ${lat})"`),
    "hemispheres in columns": towns("name,lat,NS,lon,EW", (name, lat, lon) => [name, lat, "N", lon, "E"]),
    "degrees with colons": towns("name,lat,lon", (name, lat, lon) => [
      name,
      `${sexagesimal(lat).join(":")}N`,
      sexagesimal(lon).join(":"),
    ]),
    "degrees with letters": towns("name,lat,lon", (name, lat, lon) => [
      name,
      ...[lat, lon].map(sexagesimal).map(([d, m, s]) => `${d}d${m}m${s}s`),
    ]),
    "nested JSON": json(TOWNS.map(([name, lat, lng]) => ({ name, position: { lat, lng } }))),
    "JSON by name": byName((lat, lon) => ({ lat, lon })),
    "pandas' JSON": json(
      Object.fromEntries(
        ["name", "lat", "lon"].map((key, column) => [key, { ...TOWNS.map((town) => town[column]) }]),
      ),
    ),
    "ArcGIS's JSON": json({
      spatialReference: { wkid: 4326 },
      features: TOWNS.map(([NAME, y, x]) => ({ attributes: { NAME }, geometry: { x, y } })),
    }),
    GPX: `<?xml version="1.0"?><gpx>${towns("", (name, lat, lon) => `<wpt lat="${lat}" lon="${lon}"><name>${name}</name></wpt>`)}</gpx>`,
    KMZ: zip({
      "doc.kml": `<kml>${towns("", (name, lat, lon) => `<Placemark id="p${lat}"><name>${name}</name><Point><coordinates> ${lon},${lat},0 </coordinates></Point></Placemark>`)}</kml>`,
      "a.png": "x",
    }),
    "merged headings": workbook({ A: [["Name", "Position"], [null, "Lat", "Lon"], ...TOWNS] }),
  }),
)("reads the towns of %s without a warning", (_, content) => {
  const instance = read(content);
  const near = (column) => TOWNS.map((town) => expect.closeTo(town[column] as number, 5));
  expect(columnsOf(instance)).toMatchObject({ id: ["Bern", "Chur", "Sion"], x: near(2), y: near(1) });
  expect([instance.geographic, instance.warnings]).toEqual([true, undefined]);
});

it.each([
  ["lat_s,lon_w\n33.45,70.67", [-70.67, -33.45]],
  ["North Latitude,West Longitude\n40.7,74", [-74, 40.7]],
  ["lat,lon (W)\n40.7,-74", [-74, 40.7]],
  ["lat_w,lon_w\n40.7,74", [74, 40.7]],
  ["lat,hemisphere,lon,EW\n33.45,S,70.67,W", [-70.67, -33.45]],
])("finds the hemisphere outside the cell (%#)", (content, expected) => {
  const { x, y } = columnsOf(read(content));
  expect([...x, ...y]).toEqual(expected);
});

it("takes amounts from the margins of a matrix, and turns a transport tableau round", () => {
  for (const content of [
    ",S1,S2,Demand\na,4,5,1\nb,6,7,2\nFixed cost,3,3,\nCapacity,8,9",
    ",a,b,Supply,Cost\nS1,4,6,8,3\nS2,5,7,9,3\nDemand,1,2,,",
  ]) {
    const instance = read(content, { format: "matrix" });
    const { demand, capacity, cost } = instance.geometry;
    expect([summary(instance), ...demand, ...capacity, ...cost]).toEqual([
      "a,b S1,S2 4,5 6,7",
      1,
      2,
      8,
      9,
      3,
      3,
    ]);
  }
  expect([...read(",a,b,Population\na,0,5,7\nb,5,0,8").geometry.demand]).toEqual([7, 8]);
  expect(summary(read(",Cap,b\nCap,0,5\nb,6,0"))).toBe("Cap,b = 0,5 6,0");
});

it("matches another file's ids as pandas wrote them, by their order, or in the other direction", () => {
  const sites = file("sites.csv", "id\nn\ns");
  const joined = (clients, distances) => read(clients, { sites, distances: file("od.csv", distances) });
  const floats = joined("id\n2\n1", "from,to,km\n1.0,n,1\n1.0,s,2\n2.0,n,3\n2.0,s,4");
  expect([summary(floats), floats.warnings]).toEqual(["2,1 n,s 3,4 1,2", undefined]);
  expect(summary(joined("id\n2.0\n1.0", ",n,s\n1,1,2\n2,3,4"))).toBe("2.0,1.0 n,s 3,4 1,2");
  const bare = joined("name\na\nb\nc", json({ durations: OD }));
  expect([summary(bare), bare.warnings[0]]).toEqual([NAMED, expect.stringContaining("by their order")]);
  const codes = joined("id\n06075\n06081", ",n,s\n6081,1,2\n6075,3,4");
  expect([summary(codes), ...codes.warnings]).toEqual([
    "06075,06081 n,s 3,4 1,2",
    expect.stringContaining("leading zeros"),
  ]);
  expect(
    summary(
      joined(
        "name\na\nb\nc",
        pairs("from,to,km", ({ from, to, value }) => [to, from, value]),
      ),
    ),
  ).toBe(NAMED);
});

it.each([
  ["PAR1\x15\x04", /Parquet.*read_parquet/],
  ["ARROW1\0\0", /Feather/],
  ["\x80\x04\x95", /pickle/],
  ["X\n\0\0\0\x03", /R's own.*write.csv/],
  ['<?xml version="1.0"?>\n<osm version="0.6">', /OpenStreetMap.*GraphML/],
  ['<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook>', /Excel 2003.*save it as .xlsx/],
  ['{"type":"Topology"}', /TopoJSON.*ogr2ogr/],
])("names a format that it does not read (%#)", (content, message) => {
  expect(() => read(Buffer.from(content, "latin1"))).toThrow(message);
});
