import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { range } from "../../src/common/numbers";
import { exportModel } from "../../src/papers/export-model";
import { modelNames } from "../../src/papers/registry";
import { capacitated } from "../../src/problems/capacitated";
import { restrictSites } from "../../src/problems/constraints";
import { evaluate } from "../../src/problems/evaluate";
import { VARIANTS } from "../../src/problems/registry";
import { solve } from "../../src/solve/solve";
import { Distances } from "../../src/space/distances";
import { bruteForce } from "../support/conformance";
import { itNeeding } from "../support/public-data";
import { randomInstance, subsets } from "../support/random-instances";
import { scratchFolder } from "../support/scratch-folder";
import { caseOf, FORMULATED } from "./cases";

const pathOf = scratchFolder();
const itWithCbc = itNeeding(!spawnSync("cbc", ["quit"]).error, "needs cbc (Debian: coinor-cbc)");

/** The optimum of a file, and the plan that its column names spell. */
function solveByCbc(text, format) {
  const [file, answer] = [pathOf(`model.${format}`), pathOf("answer.txt")];
  writeFileSync(file, text);
  writeFileSync(answer, "");
  const { stdout } = spawnSync("cbc", [file, "solve", "solution", answer], { encoding: "utf8" });
  const solution = readFileSync(answer, "utf8");
  expect(solution, stdout).toMatch(/^Optimal/);
  const chosen = (kind) =>
    [...solution.matchAll(new RegExp(`${kind}_(\\d+) +(\\S+)`, "g"))]
      .filter((match) => Number(match[2]) > 0.5)
      .map((match) => Number(match[1]) - 1);
  const hardened = chosen("hardened");
  const plan = { centers: [...new Set([...chosen("open"), ...hardened])], hardened };
  return { objective: Number(solution.match(/objective value (\S+)/)[1]), plan };
}

for (const variant of [...FORMULATED, "secondPreferred"]) {
  itWithCbc(`cbc solves each model of ${variant} to the optimum, in both formats`, async () => {
    const { instance, spec, optimum } = caseOf(variant, 2, randomInstance(2, "real", 7));
    expect(modelNames(spec).length).toBeGreaterThan(0);
    for (const name of modelNames(spec)) {
      for (const format of ["lp", "mps"]) {
        const options = format === "mps" ? { lb: optimum / 2, ub: optimum } : {};
        const { objective, plan } = solveByCbc(
          await exportModel(instance, spec, name, format, options),
          format,
        );
        const label = `${name}.${format}`;
        expect(evaluate(new Distances(instance.geometry), spec, plan), label).toBeCloseTo(optimum, 9);
        if (name !== "mip-cp2") expect(objective, label).toBeCloseTo(optimum, 5);
      }
    }
  });
}

itWithCbc("the capacitated model needs at most p centers exactly from the optimal radius on", async () => {
  const instance = randomInstance(2, "real", 7);
  const spec = capacitated.define(instance, { p: 3 });
  const { objective } = await solve(instance, spec);
  const centersWithin = async (ub) =>
    solveByCbc(await exportModel(instance, spec, "binary-search", "lp", { ub }), "lp").objective;
  expect(await centersWithin(objective)).toBeLessThanOrEqual(3);
  expect(await centersWithin(objective - 1e-6)).toBeGreaterThan(3);
  await expect(exportModel(instance, spec, "binary-search")).rejects.toThrow(/a model per radius/);
});

it("names columns by id, or by number where an id would not be read", async () => {
  const { instance, spec } = caseOf("center", 0, randomInstance(0, "real", 4));
  const withIds = (ids) => {
    const places = { ...instance.clients, ids };
    return exportModel({ ...instance, clients: places, sites: places }, spec, "mip-classic", "lp");
  };
  expect(await withIds(["Ayr", "Bath", "Cork", "Derry"])).toMatch(/-1 open_Bath \+1 assign_Ayr_Bath/);
  expect(await withIds(["Ayr", "Bath", "Cork", "St Ives"])).toMatch(/-1 open_4 \+1 assign_1_4/);
});

it("refuses an unknown model or format, a model too large, and stops on a signal", async () => {
  const { instance, spec } = caseOf("center", 0);
  await expect(exportModel(instance, spec, "two-step", "lp")).rejects.toThrow(
    /"two-step".*mip-classic, mip-radius/,
  );
  await expect(exportModel(instance, spec, "mip-p3", "gms")).rejects.toThrow(/"gms".*"lp", "mps"/);
  await expect(exportModel(randomInstance(0, "real", 200), spec, "mip-p4", "lp")).rejects.toThrow(
    /too large.* rows/,
  );
  const signal = AbortSignal.abort();
  await expect(exportModel(instance, spec, "mip-p3", "lp", { signal })).rejects.toThrow(/interrupted/);
});

itWithCbc("cbc solves the textbook models to the optimum, with an open and a forbidden site", async () => {
  const instance = randomInstance(2, "real", 8);
  const radius = 0.6 * bruteForce(instance, VARIANTS.center.define(instance, { p: 2 })).objective;
  function* anyPlans() {
    for (const size of range(9)) for (const centers of subsets(range(8), size)) yield { centers };
  }
  for (const [variant, parameters, plans] of [
    ["cover", { radius: 2 * radius, r: 2, costs: "site" }, anyPlans],
    ["cover", { radius: 1.5 * radius }, anyPlans],
    ["maxCover", { p: 2, radius }],
    ["partialCenter", { p: 2, share: 0.7 }],
    ["median", { p: 3 }],
  ]) {
    const spec = restrictSites(instance, VARIANTS[variant].define(instance, parameters), {
      open: [1],
      forbidden: [2],
    });
    const { objective, plan } = solveByCbc(await exportModel(instance, spec, "textbook"), "lp");
    expect(objective, variant).toBeCloseTo(bruteForce(instance, spec, plans).objective, 4);
    expect(evaluate(new Distances(instance.geometry), spec, plan), variant).toBeCloseTo(objective, 4);
  }
});
