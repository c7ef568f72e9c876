import fc from "fast-check";
import { expect, it } from "vitest";
import { fingerprint } from "../../src/instance/fingerprint";
import { instanceFromGraph } from "../../src/instance/from-graph";
import { instanceFromMatrix } from "../../src/instance/from-matrix";
import { withMetric } from "../../src/instance/transform";
import { instanceFromPoints } from "../../src/readers/from-points";
import { depth } from "../support/depth";
import { columnsOf, matrixOf, read } from "./support";
import { fixed, gridWriter, labels, real, saved, saving } from "./writers";

const holds = (name, arbitraries, check, numRuns = 400) =>
  it(
    name,
    () => fc.assert(fc.property(...arbitraries, check), { seed: 1, numRuns: depth(numRuns / 4, numRuns) }),
    60_000,
  );

/** The reader may ask what 1,234 means, or whether a column "x" is a coordinate, but must never guess wrong. */
function readGrid(rows, { write, options }, always = {}) {
  const bytes = write(rows);
  try {
    return read(bytes, always);
  } catch (error) {
    if (error.message.includes("points or a matrix"))
      return readGrid(rows, { write, options }, { ...always, format: "matrix" });
    if (!error.message.includes("is ambiguous")) throw error;
    return read(bytes, { ...always, ...options });
  }
}

const places = labels().chain((ids) =>
  fc.tuple(
    ...ids.map((id) =>
      fc.record({ id: fc.constant(id), lat: real(-90, 90), lon: real(-180, 180), demand: real(0, 2e6) }),
    ),
  ),
);
const matrices = fc.tuple(labels(2), labels(2), fc.boolean()).chain(([clientIds, others, isSquare]) => {
  const siteIds = isSquare ? clientIds : others.map((id) => `${id}!`);
  return fc.tuple(
    fixed(fixed(real(0, 5000), siteIds.length), clientIds.length),
    fc.constant({ clientIds, siteIds }),
  );
});

/** Without the option, a comma file's lone 1.234 is a fraction, as in every program that writes it. */
const told = ({ style }) =>
  style?.decimal === "," && style.grouping === "mark" && style.delimiter !== ";" ? { decimal: "," } : {};

holds("points come back from every table dialect", [places, gridWriter], (rows, writer) => {
  const grid = [
    ["ID", "Latitude", "lng", "Population"],
    ...rows.map(({ id, lat, lon, demand }) => [id, lat, lon, demand]),
  ];
  expect(columnsOf(readGrid(grid, writer, told(writer)))).toEqual(columnsOf(instanceFromPoints(rows)));
});

holds(
  "points come back from JSON and GeoJSON",
  [places, saving],
  (rows, style) => {
    const features = rows.map(({ lat, lon, ...properties }) => ({
      type: "Feature",
      properties,
      geometry: { type: "Point", coordinates: [lon, lat] },
    }));
    for (const json of [rows, { points: rows }, { type: "FeatureCollection", features }]) {
      const bytes = saved(JSON.stringify(json, null, 1).split("\n"), style);
      expect(columnsOf(read(bytes))).toEqual(columnsOf(instanceFromPoints(rows)));
    }
  },
  100,
);

holds("matrices come back, wide and long", [matrices, gridWriter], ([matrix, ids], writer) => {
  const wide = [["", ...ids.siteIds], ...matrix.map((row, client) => [ids.clientIds[client], ...row])];
  const long = matrix.flatMap((row, client) =>
    row.map((distance, site) => [ids.clientIds[client], ids.siteIds[site], distance]),
  );
  for (const grid of [wide, [["from", "to", "distance"], ...long]]) {
    expect(fingerprint(readGrid(grid, writer, told(writer)))).toBe(
      fingerprint(instanceFromMatrix(matrix, ids)),
    );
  }
});

const edgeLists = labels(2).chain((ids) =>
  fc.array(fc.tuple(fc.constantFrom(...ids), fc.constantFrom(...ids), real(0, 5000)), { minLength: 1 }),
);

holds(
  "edge lists come back",
  [edgeLists, gridWriter],
  (edges, writer) => {
    const instance = readGrid([["from", "to", "length"], ...edges], writer, {
      directed: false,
      ...told(writer),
    });
    expect(fingerprint(instance)).toBe(fingerprint(instanceFromGraph(edges)));
  },
  200,
);

const plainPoints = fc.array(fc.record({ x: real(0, 90), y: real(0, 90), demand: real(0, 99) }), {
  minLength: 3,
  maxLength: 7,
});

holds(
  "every benchmark format comes back in any encoding",
  [plainPoints, saving],
  (rows, style) => {
    const count = rows.length;
    const each = (line) => rows.map((row, index) => line(row, index + 1));
    const bare = instanceFromPoints(each(({ x, y }) => ({ x, y })));
    const matrix = matrixOf(bare);
    const [demand, capacity] = [each((row) => row.demand), each(() => 50)];
    const [matrixLines, demandLine, capacityLine] = [
      matrix.map((row) => row.join(" ")),
      demand.join(" "),
      capacity.join(" "),
    ];
    const capacitated = instanceFromPoints(each((row) => ({ ...row, capacity: 50 })));
    const edges = each(({ x }, id) => [id, id + 1, x]);
    const cities = instanceFromPoints(each(({ x, y, demand }) => ({ lon: -x, lat: y, demand, cost: 7 })));
    const cases = [
      [
        withMetric(bare, "euclidean-rounded"),
        `DIMENSION: ${count}`,
        "EDGE_WEIGHT_TYPE : EUC_2D",
        "NODE_COORD_SECTION",
        ...each(({ x, y }, id) => `${id} ${x} ${y}`),
      ],
      [
        instanceFromMatrix(matrix),
        `DIMENSION: ${count}`,
        "EDGE_WEIGHT_TYPE: EXPLICIT",
        "EDGE_WEIGHT_FORMAT: FULL_MATRIX",
        "EDGE_WEIGHT_SECTION",
        ...matrixLines,
        "EOF",
      ],
      [instanceFromGraph(edges), ` ${count + 1} ${count} 1`, ...edges.map((edge) => edge.join(" "))],
      [
        instanceFromMatrix(matrix, { demand, capacity }),
        `${count} 1`,
        ...matrixLines,
        demandLine,
        capacityLine,
      ],
      [
        instanceFromMatrix(matrix, { demand, capacity }),
        `${count} 1`,
        capacityLine,
        demandLine,
        ...matrixLines,
      ],
      [capacitated, `${count} 1`, ...each(({ x, y, demand }) => `${x} ${y} 50 ${demand}`)],
      [
        capacitated,
        "1",
        "1 713",
        `${count} 1 50`,
        ...each(({ x, y, demand }, id) => `${id} ${x} ${y} ${demand}`),
      ],
      [bare, count, ...each(({ x, y }) => `${x} ${y}`)],
      [instanceFromPoints(rows), ...each(({ x, y, demand }, id) => `0${id}, ${x}, ${y}, ${demand},`)],
      [
        withMetric(cities, "great-circle-miles"),
        ...each(({ x, y, demand }, id) => `${id} ${x} ${y} ${demand} 1 7 < São Tomé >`),
      ],
    ];
    for (const [index, [expected, ...lines]] of cases.entries()) {
      expect([index, fingerprint(read(saved(lines, style), {}, "data.txt"))]).toEqual([
        index,
        fingerprint(expected),
      ]);
    }
  },
  100,
);
