import { join } from "node:path";
import { expect } from "vitest";
import { load } from "../../src/index";
import { fingerprint } from "../../src/instance/fingerprint";
import { withMetric } from "../../src/instance/transform";
import { findEntry, listCatalogue } from "../../src/readers/catalogue";
import { loadInstance } from "../../src/readers/load";
import { Distances } from "../../src/space/distances";
import { dataFolder, itWithData } from "../support/public-data";
import { columnsOf, matrixOf } from "./support";

const byPath = (path, options?) => loadInstance(join(dataFolder, path), options);

function tourInFileOrder(name) {
  const distances = new Distances(loadInstance(name).geometry);
  let length = 0;
  for (let city = 0; city < distances.clientCount; city++) {
    length += distances.between(city, (city + 1) % distances.clientCount);
  }
  return length;
}

/** Held and Karp's dynamic programme. */
function shortestTour(name) {
  const matrix = matrixOf(loadInstance(name));
  const others = matrix.length - 1;
  const best = new Float64Array(others << others).fill(Infinity);
  for (let last = 0; last < others; last++) best[(others << last) + last] = matrix[others][last];
  for (let seen = 1; seen < 1 << others; seen++) {
    for (let last = 0; last < others; last++) {
      for (let next = 0; next < others && seen & (1 << last); next++) {
        const state = (seen | (1 << next)) * others + next;
        if (!(seen & (1 << next)))
          best[state] = Math.min(best[state], best[seen * others + last] + matrix[last][next]);
      }
    }
  }
  return Math.min(...best.subarray(-others).map((length, last) => length + matrix[last][others]));
}

itWithData(
  "loads every catalogue instance of up to 20,000 points at its listed size",
  () => {
    const rows = listCatalogue();
    expect(rows.filter(({ onDisk }) => !onDisk)).toEqual([]);
    for (const { name, size } of rows.filter(({ size }) => size <= 20_000)) {
      expect([name, loadInstance(name.toUpperCase()).clients.count]).toEqual([name, size]);
    }
  },
  120_000,
);

itWithData("reproduces TSPLIB's published tour lengths under each of its rules", () => {
  expect(tourInFileOrder("pcb442")).toBe(221440);
  expect(tourInFileOrder("dantzig42")).toBe(699);
  expect(["burma14", "ulysses16", "gr17"].map(shortestTour)).toEqual([3323, 6859, 2085]);
  expect(matrixOf(loadInstance("att48"))[0][1]).toBe(1495);
});

itWithData("measures GEO and ATT files on their raw coordinates when asked for euclidean", () => {
  expect(matrixOf(withMetric(loadInstance("gr202"), "euclidean"))[0][1]).toBeCloseTo(
    Math.hypot(0.99, 16.32),
    10,
  );
  expect(matrixOf(withMetric(loadInstance("att48"), "euclidean"))[0][1]).toBeCloseTo(
    Math.hypot(4501, 1443),
    10,
  );
});

itWithData("gives pmed1 the published p-median optimum at the published sites", () => {
  const instance = loadInstance("pmed1");
  const nearest = matrixOf(instance).map((row) =>
    Math.min(...[7, 13, 65, 91, 99].map((site) => row[site - 1])),
  );
  expect([instance.p, nearest.reduce((sum, distance) => sum + distance)]).toEqual([5, 5819]);
});

itWithData("reads Daskin's cities alike from the text files and the workbooks, with east positive", () => {
  const cities = columnsOf(loadInstance("d49"));
  expect(Object.values(cities).map(([first]) => first)).toEqual([
    1,
    "Sacramento CA",
    -121.46736,
    38.56685,
    29760021,
    115800,
  ]);
  const { x, y, cost } = cities;
  expect(columnsOf(byPath("cities/daskin/data49UFLP.xls"))).toMatchObject({ x, y, cost });
  const [exact, rounded] = [loadInstance("d150"), byPath("cities/daskin/UCFLData150.txt")];
  expect(exact.geometry.space.metric).toBe("great-circle-miles");
  expect(Math.abs(matrixOf(exact)[0][149] - matrixOf(rounded)[0][149])).toBeLessThan(1);
});

itWithData("reads the demands of Swain and São José dos Campos", () => {
  expect(loadInstance("sw55").geometry.demand.reduce((sum, demand) => sum + demand)).toBe(640);
  expect(columnsOf(loadInstance("lor818")).demand.slice(0, 3)).toEqual([50, 4, 33]);
  expect(fingerprint(loadInstance("sjc3b"))).toBe(fingerprint(loadInstance("lor300b")));
  expect(findEntry("SJC1").name).toBe("lor100");
});

itWithData("tells the capacitated formats apart", () => {
  const firsts = ({ p, geometry }) => [p, geometry.demand[0], geometry.capacity[0]];
  expect(["p550-1", "g1", "sjc1", "pmedcap1"].map((name) => firsts(loadInstance(name)))).toEqual([
    [5, 3, 120],
    [5, 26, 540],
    [10, 50, 720],
    [5, 3, 120],
  ]);
  const floored = matrixOf(byPath("orlib/pmedcap1.txt", { problem: 1 })).map((row) => row.map(Math.floor));
  expect(floored).toEqual(matrixOf(loadInstance("p550-1")));
  expect(() => byPath("orlib/pmedcap1.txt")).toThrow(/holds 20 problems.*problem: 1/);
});

itWithData("gives spopt's published radius for San Francisco, from one file or from three", async () => {
  const path = (name) => join(dataFolder, "spopt", `SF_${name}.csv`);
  const distances = path("network_distance_candidateStore_16_censusTract_205_new");
  expect(() => load(distances)).toThrow(
    'columns: { from: "DestinationName", to: "name", distance: "distance" }',
  );
  const alone = load(distances, { columns: { from: "DestinationName", to: "name", demand: "demand" } });
  const joined = load(path("demand_205_centroid_uniform_weight"), {
    sites: path("store_site_16_longlat"),
    distances,
  });
  for (const instance of [alone, joined]) {
    const { objective, warnings } = await instance.center({ p: 4 }).solve({ threads: 1 });
    expect([objective, warnings]).toEqual([expect.closeTo(7403.06, 2), []]);
  }
});

itWithData("reads real places and roads as they are, without a warning", () => {
  for (const country of ["switzerland", "germany", "usa"])
    expect(byPath(`places/${country}.csv.gz`).warnings).toBeUndefined();
  for (const [city, directed, count] of [
    ["chicago", true, 12_978],
    ["sydney", true, 32_956],
    ["amsterdam", undefined, 58_600],
  ]) {
    const { clients, warnings, geographic } = byPath(`roads/${city}-edges.csv.gz`, {
      nodes: join(dataFolder, `roads/${city}-nodes.csv.gz`),
      directed,
    });
    expect([clients.x.length, geographic, warnings]).toEqual([count, city === "sydney", undefined]);
  }
});
