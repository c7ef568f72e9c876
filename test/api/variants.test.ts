import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { DataFrame, loadResult } from "../../src";
import { DISPLAY } from "../../src/common/host";
import { scratchFolder } from "../support/scratch-folder";
import { column, EXAMPLES, ONE_THREAD, towns } from "./examples";

const path = scratchFolder();
const solves = new Map();
const total = (values) => values.reduce((sum, value) => sum + value, 0);

describe.each(Object.keys(EXAMPLES))("%s", (name) => {
  const solved = () => {
    if (!solves.has(name)) solves.set(name, EXAMPLES[name]().solve(ONE_THREAD));
    return solves.get(name);
  };

  it("scores its own plan again, and starts from it", async () => {
    const [problem, result] = [EXAMPLES[name](), await solved()];
    const { centers, hardened, assignment, edgePoints, twins } = result;
    expect(result).toMatchObject({ status: "optimal", stoppedBy: "proof", gap: 0, method: "auto", seed: 0 });
    expect(problem.evaluate(result)).toBe(result.objective);
    expect(problem.evaluate(centers, { hardened, assignment, edgePoints, twins })).toBe(result.objective);
    const again = await problem.solve({ start: result, target: result.objective });
    expect([again.centers, again.objective]).toEqual([centers, result.objective]);
  });

  it("has tables that add up to the objective", async () => {
    const result = await solved();
    const [assignments, facilities] = [result.assignments(), result.facilities()];
    expect(assignments).toBeInstanceOf(DataFrame);
    const costs = column(
      assignments,
      ["regret", "cost", "distance"].find((name) => assignments.columns.includes(name)),
    );
    const radius = { cover: 330, maxCover: 200 }[name] ?? result.objective;
    const within = costs.map((cost) => cost <= radius);
    if (name === "maxCover" || name === "partialCenter") {
      const demands = [...towns.data.geometry.demand];
      expect(total(demands.filter((_, client) => within[client]))).toBe(result.covered);
      expect(column(assignments, "covered")).toEqual(within);
    } else if (name === "cover") expect(within).not.toContain(false);
    else expect(/median/i.test(name) ? total(costs) : Math.max(...costs)).toBe(result.objective);
    expect(total(column(facilities, "clients"))).toBe(total(within));
    expect(column(facilities, "center")).toEqual(expect.arrayContaining(column(assignments, "center")));
    expect(column(result.history(), "objective").at(-1)).toBe(result.objective);
    expect(assignments.describe().shape[0]).toBe(7);
  });

  it("names the metric, and shows names as text", async () => {
    for (const value of [EXAMPLES[name](), await solved()]) {
      expect(inspect(value)).toMatch(/great-circle-km|shortest-path/);
      expect(value[DISPLAY]()["text/html"]).not.toMatch(/<\/script|<b>/);
    }
  });

  it("loads again with the same fields, tables and figures", async () => {
    const result = await solved();
    const loaded = loadResult(result.save(path(`${name}.json`)));
    expect({ ...loaded }).toEqual({ ...result });
    expect(loaded.toJSON()).toEqual(result.toJSON());
    for (const table of ["assignments", "facilities", "history"]) {
      expect(loaded[table]().toCSV()).toBe(result[table]().toCSV());
    }
    for (const figure of ["plot", "plotProgress"]) expect(loaded[figure]()).toEqual(result[figure]());
  });
});
