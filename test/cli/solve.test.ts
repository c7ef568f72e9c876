import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { LOAD_FLAGS } from "../../src/cli/solve/load-flags";
import { columns, kebab, number, siteIds } from "../../src/cli/solve/values";
import { load, loadResult } from "../../src/index";
import { LOAD_OPTIONS } from "../../src/readers/load-options";
import { build, itOnPosix, runCommand, temporaryFolder } from "../support/package";
import { runHere } from "./support";

const cwd = temporaryFolder();
const solve = (flags) => runHere(["solve", ...flags.split(" ")], cwd);
const FILES = {
  "towns.csv":
    "name,x,y,demand,capacity\nA,0,0,2,9\nB,4,1,3,9\nC,9,0,1,9\nD,1,7,4,9\nE,8,8,2,9\nF,15,3,5,9\n",
  "roads.csv": "from,to,length\nA,B,4\nB,C,6\nC,D,3\nD,E,9\n",
  "islands.csv": "from,to,length\nA,B,1\nC,D,1\n",
  "homes.csv": "name,x,y\nA,1000,0\nB,1001,0\n",
  "streets.csv": "from,to,length\na,b,1\nb,c,5\nc,a,7\nc,d,1\n",
  "corners.csv": "id,x,y\na,1000,0\nb,1001,0\nc,1001,5\nd,1001,0.01\n",
  "odd.csv": "Ort;Ost;Nord\n007;0;0\nb;1,5;0\nc;4;0\nSumme;5,5;0\n",
};

beforeAll(() => {
  build();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
});

it.each([
  ["center --p 2", "center", { p: 2 }],
  ["absolute-center --p 2", "absoluteCenter", { p: 2 }, "roads.csv"],
  ["all-neighbor --p 3 --r 2", "allNeighbor", { p: 3, r: 2 }],
  ["alphaNeighbor --p 3 --alpha 2", "alphaNeighbor", { p: 3, alpha: 2 }],
  ["alpha-neighbor-median --p 3 --alpha 2", "alphaNeighborMedian", { p: 3, alpha: 2 }],
  ["alpha-closest --p 4 --alpha 3", "alphaClosest", { p: 4, alpha: 3 }],
  ["second-center --p 3", "secondCenter", { p: 3 }],
  ["next-center --p 3", "nextCenter", { p: 3 }],
  ["second-preferred --p 3", "secondPreferred", { p: 3 }],
  ["cover --radius 9 --r 2", "cover", { radius: 9, r: 2 }],
  ["max-cover --p 1 --radius 5 --by clients", "maxCover", { p: 1, radius: 5, by: "clients" }],
  ["partial-center --p 2 --share 0.7", "partialCenter", { p: 2, share: 0.7 }],
  ["median --p 2", "median", { p: 2 }],
  ["capacitated --p 2", "capacitated", { p: 2 }],
  [
    "hardening --budget 4 --failures 1 --hardening-cost 1",
    "hardening",
    { budget: 4, failures: 1, hardeningCost: 1 },
  ],
  [
    "robust --p 2 --demand-spread 0.5 --distance-spread 0.3 --stages 1",
    "robust",
    { p: 2, demand: { spread: 0.5 }, distance: { spread: 0.3 }, stages: 1 },
  ],
])("gives the API's optimum for --variant %s", async (flags, call, parameters, file = "towns.csv") => {
  const { objective, covered } = await load(join(cwd, file))[call](parameters).solve({ threads: 1 });
  const { code, stdout, stderr } = await solve(`${file} --variant ${flags} --threads 1 --json`);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(JSON.parse(stdout)).toMatchObject({ format: "pcenter-summary", status: "optimal", objective });
  expect(JSON.parse(stdout).covered).toBe(covered);
});

it("passes on the load options, and keeps ids as typed", async () => {
  const flags = "--columns id=Ort,x=2 --columns y=Nord --decimal , --skip-lines 5 --open 007 --forbid c";
  const { stdout } = await solve(`odd.csv --p 2 ${flags} --json`);
  expect(JSON.parse(stdout)).toMatchObject({ centers: ["007", "b"], objective: 2.5 });
});

it("has a flag for every option of load", async () => {
  const { stdout } = await solve("--help");
  for (const name of Object.keys(LOAD_OPTIONS)) expect(stdout).toMatch(new RegExp(`--${kebab(name)}[ \\n]`));
  const parsed = (words) => {
    const command = LOAD_FLAGS.reduce((so, flag) => so.addOption(flag), new Command());
    return command.parse(words.split(" "), { from: "user" }).opts();
  };
  expect(parsed("--labels none")).toEqual({ labels: "none" });
  expect(parsed("--no-route 999 --no-directed --delimiter tab --name a --name b")).toEqual({
    noRoute: 999,
    directed: false,
    delimiter: "\t",
    name: "b",
  });
});

it("solves along a network, in either direction", async () => {
  const network =
    "homes.csv --along streets.csv --nodes corners.csv --directed --largest-component --p 1 --open A --json";
  const objectives = [];
  for (const more of ["", " --reversed"])
    objectives.push(JSON.parse((await solve(network + more)).stdout).objective);
  expect(objectives).toEqual([12, 1]);
  expect((await solve(`${network} --facilities corners.csv`)).stderr).toContain("would replace the input");
});

it("prints a summary and writes the files", async () => {
  const files = "--save r.json --assignments a.csv --plot p.html";
  const { stdout } = await solve(`towns.csv --p 2 --weighted --head 5 --metric manhattan ${files}`);
  expect(stdout).toMatch(/optimal/);
  const problem = load(join(cwd, "towns.csv")).metric("manhattan").head(5).weighted().center({ p: 2 });
  expect(loadResult(join(cwd, "r.json")).objective).toBe((await problem.solve()).objective);
  expect(readFileSync(join(cwd, "a.csv"), "utf8").trim().split("\n")).toHaveLength(6);
  expect(existsSync(join(cwd, "p.html"))).toBe(true);
});

it.each([
  ["towns.csv", 2, "--p 5"],
  ["towns.csv --p five", 2, "must be a number"],
  ["towns.csv --p 9", 2, "p = 9"],
  ["towns.csv --p 2 --variant centre", 2, "Use one of: center, absolute-center"],
  ["towns.csv --p 2 --variant all-neighbor", 2, "needs --r"],
  ["towns.csv --p 2 --alpha 2", 2, "takes --p, not --alpha"],
  ["towns.csv --p 2 --plot plan.pdf", 2, "must end in"],
  ["absent.csv --p 2", 2, "absent.csv"],
  ["islands.csv --format edges --p 1 --plot none.html", 3, "Did not write none.html"],
  ["towns.csv --p 2 --time-limit 0", 4, "unknown"],
  ["--help", 0, "Exit codes"],
])("ends `solve %s` with code %i", async (flags, expected, message) => {
  const { code, stdout, stderr } = await solve(flags);
  expect(stdout + stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(code).toBe(expected);
});

itOnPosix("draws a bar in a terminal, and prints the best plan so far on Ctrl-C", async () => {
  writeFileSync(join(cwd, "terminal.cjs"), "process.stderr.isTTY = true;");
  const env = { ...process.env, NODE_OPTIONS: "--require ./terminal.cjs" };
  const words = "solve us-cities --p 30 --method search --threads 1 --time-limit 100 --json".split(" ");
  const running = runCommand(words, { cwd, env });
  await vi.waitUntil(() => /░ objective \d.*bound.*gap/.test(running.output.stderr), { timeout: 60_000 });
  running.child.kill("SIGINT");
  const { code, stdout } = await running;
  expect(code).toBe(130);
  expect(JSON.parse(stdout)).toMatchObject({ status: "feasible", stoppedBy: "interrupt" });
  expect(JSON.parse(stdout).centers).toHaveLength(30);
});

describe("flag values", () => {
  it("splits ids at commas, except inside quotes or a known id", () => {
    const sites = { count: 1, ids: ["Austin, TX"] };
    const ids = siteIds(sites, ["Austin, TX", '"Salem, OR", 7,"5"" disk"']);
    expect(ids).toEqual(["Austin, TX", "Salem, OR", "7", '5" disk']);
  });

  it("reads columns by heading or number", () => {
    expect(columns('lat=Y,lon=3,id=,demand="2024"')).toEqual({ lat: "Y", lon: 3, id: null, demand: "2024" });
    expect(() => columns("lat")).toThrow("role=column");
  });

  it("takes only plain numbers", () => {
    expect(["1e3", ".5", "inf"].map(number)).toEqual([1000, 0.5, Infinity]);
    for (const text of ["", "0x10", "1,5", "5s"]) expect(() => number(text)).toThrow("number");
  });
});
