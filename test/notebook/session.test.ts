import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { build, isPosix, startHeadlessKernel, temporaryFolder } from "../support/package";

const PLOTLY = "application/vnd.plotly.v1+json";
const folder = temporaryFolder();
let kernel = null;

beforeAll(() => {
  build();
  kernel = startHeadlessKernel(folder);
});
afterAll(() => kernel.close());

async function outputsOf(code) {
  const { error, outputs } = await kernel.execute(code);
  expect(error?.traceback.join("\n")).toBeUndefined();
  return outputs;
}
const dataOf = async (code) => (await outputsOf(code)).at(-1).data;
const textOf = async (code) => (await dataOf(code))["text/plain"];
const errorOf = async (code) => (await kernel.execute(code)).error;

describe("cells", () => {
  it("preloads the API, and imports it in a folder without node_modules", async () => {
    await outputsOf('const cities = load("us-capitals");');
    const code = 'import * as api from "pcenter"; api.load === load && require("pcenter").load === load';
    expect(await textOf(code)).toBe("true");
  });

  it("keeps types from cell to cell, and points at a type error", async () => {
    const error = await errorOf('console.log("ran");\ncities.center({ p: "five" })');
    expect(error).toMatchObject({ ename: "TypeScriptError", evalue: expect.stringContaining("'string'") });
    expect(error.traceback.slice(2)).toEqual(['    cities.center({ p: "five" })', `${" ".repeat(20)}^`]);
  });

  it("reads earlier variables in shorthand properties and renaming patterns", async () => {
    await outputsOf("const p = 3; const limits = { seconds: 9 };");
    expect(await textOf("const { seconds: time } = limits; [cities.center({ p }).p, time]")).toBe("[ 3, 9 ]");
  });

  it("awaits a last value that is a promise, and runs a top-level for await", async () => {
    expect(await textOf("Promise.resolve(0)")).toBe("0");
    const outputs = await outputsOf("for await (const n of [1, 2]) console.log(n);");
    expect(outputs).toEqual([{ output_type: "stream", name: "stdout", text: "1\n2\n" }]);
  });

  it("imports a TypeScript file of the user's that imports pcenter", async () => {
    const source = 'import { load } from "pcenter"; export const size = load("us-capitals").clientCount;';
    writeFileSync(join(folder, "helper.ts"), source);
    expect(await textOf('import { size } from "./helper"; size === cities.clientCount')).toBe("true");
  });

  it("gives errors a name, a message and a traceback that quotes the cell", async () => {
    const error = await errorOf("cities.center({ p: 500 })");
    expect(error).toMatchObject({ ename: "InputError", evalue: expect.stringContaining("p = 500") });
    expect(error.traceback.at(-1)).toMatch(/at In \[\d+\]: cities\.center\(\{ p: 500 \}\)/);
    expect(await errorOf('Promise.reject(new RangeError("late"))')).toMatchObject({ ename: "RangeError" });
    expect(await errorOf('throw "text"')).toMatchObject({ ename: "Error", evalue: "text" });
  });

  it("reports a stray rejection and lives on", async () => {
    const code = 'Promise.reject(new Error("stray")); await new Promise((go) => setTimeout(go, 20));';
    expect((await outputsOf(code))[0].text).toMatch(/Uncaught.*stray/);
  });
});

describe("display", () => {
  it("shows results and tables as HTML, in order with printed text", async () => {
    const outputs = await outputsOf(
      'const plan = await cities.center({ p }).solve(); console.log("a"); show(plan); console.log("b"); plan.assignments()',
    );
    const kinds = outputs.map((output) => output.output_type);
    expect(kinds).toEqual(["stream", "display_data", "stream", "execute_result"]);
    expect(outputs[1].data["text/html"]).toContain("optimal");
    expect(outputs[3].data["text/html"]).toContain("<table");
  });

  it("type-checks the methods of a DataFrame from an earlier cell", async () => {
    await outputsOf("const table = plan.facilities();");
    expect(await textOf("table.head(2).shape[0]")).toBe("2");
    expect((await errorOf(`table.head("two")`)).ename).toBe("TypeScriptError");
  });

  it("type-checks the writers of a Series and of derived frames, and danfo's joins", async () => {
    await outputsOf('const counts = plan.assignments().column("center").valueCounts();');
    const joins =
      'concat({ dfList: [new Series([1]), new Series([2])], axis: 0 }).toMarkdown(); merge({ left: table, right: table, on: ["center"], how: "left" }).shape[0]';
    expect(await textOf(`counts.toLaTeX({ digits: 1 }); counts.save("counts.csv"); ${joins}`)).toBe("3");
    expect((await errorOf('table.head(2).toCSV({ separator: ";" })')).ename).toBe("TypeScriptError");
  });

  it("embeds Plotly in the first figure only", async () => {
    const [first, second] = [await dataOf("plan.plot()"), await dataOf("plan.plotProgress()")];
    expect(Object.keys(second).sort()).toEqual([PLOTLY, "text/html", "text/plain"]);
    expect(first["text/html"].length).toBeGreaterThan(3e6);
    expect(second["text/html"].length).toBeLessThan(1e5);
    expect(second["text/html"]).toMatch(/<p class="pcenter-fallback"><b>.+<\/b>.*trust the notebook/);
  });
});

describe("interrupts", () => {
  /** Interrupts once the cell has made the file "started". */
  async function interrupted(code, byMessage?) {
    const flag = join(folder, "started");
    const running = kernel.execute(
      `const started = () => require("fs").writeFileSync("started", "");\n${code}`,
    );
    await vi.waitUntil(() => existsSync(flag), { timeout: 60_000 });
    kernel.interrupt(byMessage);
    const run = await running;
    rmSync(flag);
    return run;
  }

  it("stops a solve, which returns its best plan, and lets the next one run", async () => {
    const { error } = await interrupted(`const stopped = await load("us-cities").center({ p: 30 })
      .solve({ method: "search", threads: 1, timeLimit: 600, onProgress: (now) => now.objective < Infinity && started() });`);
    expect(error).toBeUndefined();
    expect(await textOf("[stopped.stoppedBy, stopped.centers.length].join()")).toBe("interrupt,30");
    expect(await textOf("(await cities.center({ p }).solve()).status")).toBe("optimal");
  });

  it.each([
    ["await new Promise(() => setTimeout(started));"],
    ["await new Promise(() => setTimeout(started));", true],
    ["new Promise(() => setTimeout(started))"],
    ...(isPosix ? [["started(); while (true) {}"]] : []),
  ])("breaks into %s", async (code, byMessage?) => {
    expect((await interrupted(code, byMessage)).error.ename).toBe("Interrupted");
    expect(await textOf("p")).toBe("3");
  });
});

it("forgets variables on a reset, and reports the end of its process", async () => {
  await kernel.reset();
  expect((await errorOf("cities")).evalue).toBe("Cannot find name 'cities'.");
  expect((await errorOf("process.exit(7)")).evalue).toContain("exit code 7");
  expect((await errorOf("1")).ename).toBe("KernelDied");
});
