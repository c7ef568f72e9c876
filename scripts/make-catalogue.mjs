// Writes instances/catalogue.json from the bundled instances and from files.csv in the folder PCENTER_DATA.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "csv-parse/sync";
import { loadInstance } from "../dist/readers/load.js";

const SOURCES = {
  "US places": "GeoNames (geonames.org), CC BY 4.0",
  synthetic: "pcenter, seeded",
  "OR-Library pmed": "Beasley (1985)",
  "OR-Library pmedcap": "Osman and Christofides (1994)",
  "Daskin cities": "Daskin (1995)",
  Swain: "Swain (1971)",
  "São José dos Campos": "Lorena and Senne (2004); Lorena and Pereira (2002)",
  "capacitated S1": "Ceselli and Righini (2005)",
  "capacitated S2": "Scaparra, Pallottino and Scutellà (2004); Galvão and ReVelle (1996)",
  TSPLIB: "Reinelt (1991)",
  "national TSP": "W. Cook, University of Waterloo",
  VLSI: "A. Rohe, University of Bonn",
};
const NAMED_BY_STEM = [
  [/^orlib\/pmed\d/, "OR-Library pmed"],
  [/^capacitated\/S1\//, "capacitated S1"],
  [/^capacitated\/S2\//, "capacitated S2"],
  [/^tsplib\/national\//, "national TSP"],
  [/^tsplib\/vlsi\//, "VLSI"],
  [/^tsplib\//, "TSPLIB"],
];
const OPTIONS = {
  "town-streets": { nodes: "town-streets-nodes.csv", directed: true, unit: "m" },
  "town-homes": { sites: "town-homes-sites.csv", unit: "m" },
};
const LORENA = { 1: "100", 2: "200", "3a": "300a", "3b": "300b", "4a": "402a", "4b": "402b" };

const bundledFolder = fileURLToPath(new URL("../instances", import.meta.url));
const dataFolder = process.env.PCENTER_DATA;
const files = new Map(
  parse(readFileSync(join(dataFolder, "files.csv")), { columns: true }).map(
    ({ path, bytes, sha256, url }) => [path, { path, bytes: Number(bytes), sha256, url: url || undefined }],
  ),
);

const wanted = [
  ...readdirSync(bundledFolder)
    .filter((file) => file.endsWith(".csv") && !/-(nodes|sites)\.csv$/.test(file))
    .map((file) => ({
      name: basename(file, ".csv"),
      family: file.startsWith("us-") ? "US places" : "synthetic",
      options: OPTIONS[basename(file, ".csv")],
      paths: [],
    })),
  ...[...files.keys()].flatMap((path) => {
    const family = NAMED_BY_STEM.find(([pattern]) => pattern.test(path))?.[1];
    return family ? [{ name: basename(path).split(".")[0].replace(/^G/, "g"), family, paths: [path] }] : [];
  }),
  ...Array.from({ length: 20 }, (_, index) => ({
    name: `pmedcap${index + 1}`,
    family: "OR-Library pmedcap",
    problem: index + 1,
    paths: ["orlib/pmedcap1.txt"],
  })),
  { name: "d49", family: "Daskin cities", paths: ["cities/daskin/sortcap.grt"] },
  { name: "d88", family: "Daskin cities", paths: ["cities/daskin/city1990.grt"] },
  { name: "d150", family: "Daskin cities", paths: ["cities/daskin/data150UFLP.xls"] },
  { name: "sw55", family: "Swain", paths: ["cities/swain/swain.dat"] },
  ...Object.entries(LORENA).map(([number, size]) => ({
    name: `lor${size}`,
    alias: `sjc${number}`,
    family: "São José dos Campos",
    paths: [`cities/sjc/SJC${number}.dat`],
  })),
  ...[324, 500, 708, 818].map((size) => ({
    name: `lor${size}`,
    alias: `sjc${size}`,
    family: "São José dos Campos",
    paths: [`cities/sjc/SJC${size}.txt`, `cities/sjc/demand-SJC${size}.dat`],
  })),
];

const families = Object.keys(SOURCES);
const entries = wanted
  .sort(
    (a, b) =>
      families.indexOf(a.family) - families.indexOf(b.family) ||
      a.name.localeCompare(b.name, "en", { numeric: true }),
  )
  .map(({ paths, ...entry }) => {
    const path = paths.length > 0 ? join(dataFolder, paths[0]) : join(bundledFolder, `${entry.name}.csv`);
    const nodes = entry.options?.nodes && join(bundledFolder, entry.options.nodes);
    const size = loadInstance(path, { problem: entry.problem, nodes, directed: entry.options?.directed })
      .clients.count;
    return JSON.stringify({ ...entry, size, files: paths.map((file) => files.get(file)) });
  });
writeFileSync(
  join(bundledFolder, "catalogue.json"),
  `{"version":1,\n"sources":${JSON.stringify(SOURCES, null, 1)},\n"instances":[\n${entries.join(",\n")}\n]}\n`,
);
