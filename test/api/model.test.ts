import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { scratchFolder } from "../support/scratch-folder";
import { column, ONE_THREAD, towns } from "./examples";

const path = scratchFolder();
const problem = towns.center({ p: 2 });

it("tabulates lower bounds that the optimum respects", async () => {
  const [table, { objective }] = [await problem.bounds(), await problem.solve(ONE_THREAD)];
  const values = column(table, "value").filter((value) => !Number.isNaN(value));
  expect(values.length).toBeGreaterThan(3);
  for (const value of values) expect(value).toBeLessThanOrEqual(objective + 1e-6);
});

it("writes a model in the format of the file's name", async () => {
  const model = problem.model("mip-classic");
  expect(problem.models).toContain("mip-classic");
  expect(readFileSync(await model.save(path("m.lp")), "utf8")).toBe(await model.toLP());
  expect(await model.toLP()).toMatch(/^min$/m);
  expect(readFileSync(await model.save(path("m.mps")), "utf8")).toMatch(/^ROWS$/m);
  await expect(model.save(path("m.txt"))).rejects.toThrow(".lp or .mps");
  expect(() => problem.model("mip")).toThrow(/Unknown model "mip".*mip-classic/);
});

it("passes a named method its parameters", async () => {
  const result = await problem.solve({ method: "double-bound", parameters: { variation: "DB1" } });
  expect(result).toMatchObject({
    status: "optimal",
    method: "double-bound",
    settings: { parameters: { variation: "DB1" } },
  });
});
