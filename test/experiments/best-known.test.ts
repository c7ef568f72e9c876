import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { nearestOptimumOf } from "../../bench/support/incomparable.mjs";
import { bestKnown, load } from "../../src";
import { bestKnownOf } from "../../src/experiments/best-known";
import { root } from "../support/package";
import { dataFolder, itWithData, bestKnown as publishedRows } from "../support/public-data";
import { scratchFolder } from "../support/scratch-folder";

const path = scratchFolder();
const known = (problem) => bestKnownOf(problem.data)?.value;

it("is out of the reach of solvers and problems", () => {
  const files = ["fronts", "solve", "papers", "solvers", "engines", "runtime", "problems"].flatMap((folder) =>
    readdirSync(join(root, "src", folder), { recursive: true }).map((file) => join("src", folder, file)),
  );
  const { metafile } = buildSync({
    absWorkingDir: root,
    entryPoints: files.filter((file) => file.endsWith(".ts")),
    ...{ bundle: true, splitting: true, format: "esm", platform: "node", packages: "external" },
    ...{ metafile: true, write: false, outdir: "unwritten" },
  });
  const mentions = (file) =>
    /best-known\.(json|csv)|\/best-known"/.test(readFileSync(join(root, file), "utf8"));
  const reached = Object.keys(metafile.inputs);
  expect(reached).toContain("src/space/distances.ts");
  expect(reached.filter(mentions)).toEqual([]);
  expect(mentions("src/experiments/best-known.ts")).toBe(true);
});

itWithData("holds every published row, with a source", () => {
  const rows = bestKnown().loc({ columns: ["n", "p", "value", "proved", "source"] }).values;
  expect(rows.map((row) => row.slice(0, 4).join()).sort()).toEqual(
    publishedRows({})
      .map((row) => [row.n, row.p, nearestOptimumOf(row) ?? row.value, row.proven].join())
      .sort(),
  );
  expect(rows.filter((row) => !row[4])).toEqual([]);
});

itWithData("finds a value for each variant, metric and size", () => {
  const pmed1 = load("pmed1");
  const u1060 = load("u1060");
  const cases = [
    [pmed1.center(), { variant: "pcenter", instance: "pmed1" }],
    [pmed1.alphaNeighbor({ alpha: 2 }), { variant: "alpha-neighbor", instance: "pmed1", params: "alpha=2" }],
    [pmed1.alphaNeighbor({ alpha: 3 }), { variant: "alpha-neighbor", instance: "pmed1", params: "alpha=3" }],
    [pmed1.secondCenter(), { variant: "alpha-closest", instance: "pmed1" }],
    [pmed1.head(20).nextCenter({ p: 5 }), { variant: "pnext", instance: "pmed1", n: 20 }],
    [u1060.center({ p: 10 }), { instance: "u1060", distance: "euclid-round" }],
    [u1060.metric("euclidean").center({ p: 10 }), { instance: "u1060", distance: "euclid-real" }],
    [load("lor100").capacitated(), { instance: "sjc1" }],
    [load("g1").capacitated(), { instance: "g1" }],
  ];
  for (const [problem, filter] of cases)
    expect(known(problem)).toBe(publishedRows({ ...filter, p: problem.p })[0].value);
});

itWithData("goes by the data and not by the name", () => {
  const text = readFileSync(join(dataFolder, "orlib", "pmed1.txt"), "utf8");
  writeFileSync(path("copy.txt"), text);
  writeFileSync(path("pmed1.txt"), text.replace(/(\n\s*\d+\s+\d+\s+)\d+/, "$11"));
  expect(known(load(path("copy.txt")).center())).toBe(127);
  const pmed1 = load("pmed1");
  const others = [
    load(path("pmed1.txt")).center(),
    pmed1.center({ p: 6 }),
    pmed1.center().open([1]),
    pmed1.center().forbid([1]),
    pmed1.head(99).center(),
    pmed1.allNeighbor({ r: 2 }),
    pmed1.alphaNeighbor({ alpha: 4 }),
    load("sjc1").weighted().capacitated(),
    load("u1060").metric("manhattan").center({ p: 10 }),
  ];
  expect(others.map(known)).toEqual(others.map(() => undefined));
});
