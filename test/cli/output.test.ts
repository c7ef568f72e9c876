import { existsSync, linkSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, expect, it, vi } from "vitest";
import { Problem } from "../../src";
import { temporaryFolder } from "../support/package";
import { runHere } from "./support";

const cwd = temporaryFolder();
const solve = (flags) => runHere(["solve", ...flags.split(" "), "--threads", "1"], cwd);
const read = (name) => readFileSync(join(cwd, name), "utf8");
const TOWNS = `id,x,y,district\n${Array.from({ length: 15 }, (_, n) => `t${n},${1000 * n},${500 * (n % 3)},d${n % 2}\n`).join("")}`;

beforeAll(() => {
  for (const name of ["in.csv", "sites.csv"]) writeFileSync(join(cwd, name), TOWNS);
  writeFileSync(join(cwd, "locked.csv"), "old", { mode: 0o444 });
  writeFileSync(
    join(cwd, "degrees.csv"),
    "id,x,y\nOslo,10.7522,59.9139\nBergen,5.3221,60.3913\nBodø,14.4049,67.2804\n",
  );
  linkSync(join(cwd, "in.csv"), join(cwd, "alias.csv"));
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

it.each([
  ["--assignments ./in.csv", "would replace the input in.csv"],
  ["--facilities alias.csv", "would replace the input in.csv"],
  ['--sites {"path":"sites.csv"} --facilities sites.csv', "would replace the input sites.csv"],
  ["--assignments new/a.csv --facilities new/../new/a.csv", "are one file"],
  ["--assignments locked.csv", "read-only"],
  ["--assignments in.csv/a.csv", "Cannot write in.csv/a.csv"],
  ["--save plan.geojson", "GeoJSON needs the latitude and longitude"],
  ["--plot plan.png", "needs Chromium"],
  ["--assignments a.csv --keep distrikt", 'no further column "distrikt"'],
])("refuses %s before the solve", async (flags, message) => {
  vi.stubEnv("PCENTER_CHROMIUM", join(cwd, "absent"));
  const solving = vi.spyOn(Problem.prototype, "solve");
  expect(await solve(`in.csv --p 2 ${flags}`)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(solving).not.toHaveBeenCalled();
  expect([read("in.csv"), read("sites.csv"), existsSync(join(cwd, "new"))]).toEqual([TOWNS, TOWNS, false]);
});

it("writes the other files and prints the whole plan if a write fails after all", async () => {
  const { solve: solveNow } = Problem.prototype;
  vi.spyOn(Problem.prototype, "solve").mockImplementation(function (options) {
    mkdirSync(join(cwd, "taken.json"));
    return solveNow.call(this, options);
  });
  const { code, stdout, stderr } = await solve("in.csv --p 15 --save taken.json --facilities f.csv");
  expect([code, stderr]).toEqual([2, "error: Cannot write taken.json: it is a folder.\nWrote f.csv\n"]);
  expect(JSON.parse(stdout.split("The whole result:")[1]).centers).toHaveLength(15);
  expect(read("f.csv").trim().split("\n")).toHaveLength(16);
});

it("keeps further columns when asked", async () => {
  await solve("in.csv --p 2 --keep district --assignments kept.csv");
  expect(read("kept.csv")).toMatch(/^client,center,distance,district\nt0,.*,d0\n/);
});

it("prints each warning about the data once on stderr, and leaves the JSON clean", async () => {
  const { stdout, stderr } = await solve("degrees.csv --p 1 --json");
  const { warnings } = JSON.parse(stdout);
  expect(warnings).toHaveLength(1);
  expect(stderr).toBe(`warning: ${warnings[0]}\n`);
});
