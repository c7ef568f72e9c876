import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, it, vi } from "vitest";
import { findChromium } from "../../src/figures/chromium";
import { drawnFigures, hasChromium, offlinePage } from "../support/browser";
import { deep } from "../support/depth";
import { build, isPosix, runCommand, temporaryFolder, writeNotebook } from "../support/package";
import { itNeeding } from "../support/public-data";
import { runHere } from "./support";

const NAME = "</script><img src=x onerror=document.title='broken'>";
const cwd = temporaryFolder();
const read = (path) => readFileSync(join(cwd, path), "utf8");
let run = null;

beforeAll(async () => {
  build();
  mkdirSync(join(cwd, "books"));
  writeFileSync(
    join(cwd, "books", "dot.svg"),
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  );
  const rows = [NAME, "b", "c"].map((id, index) => ({ id, lat: 40 + 3 * index, lon: -3 + 6 * index }));
  writeNotebook(join(cwd, "books", "a.ipynb"), [
    "const before = 1;",
    { source: 'throw new Error("meant")', metadata: { tags: ["raises-exception"] } },
    'throw new RangeError("<b>too far</b>")',
    { source: "before", outputs: [{ output_type: "stream", name: "stdout", text: "stale" }] },
  ]);
  writeNotebook(join(cwd, "books", "b.ipynb"), [
    { cell_type: "markdown", source: ["# A <b> & B\n", "Some *prose* on $d_{ij}$. ![dot](dot.svg)"] },
    `const plan = await fromPoints(${JSON.stringify(rows)}).center({ p: 3 }).solve();\nplan`,
    "console.log(plan.centers[0]); show(plan.centers[0]); plan.assignments()",
    "show(plan.plot()); plan.plotProgress()",
    'require("fs").existsSync("dot.svg")',
  ]);
  // With an empty PATH there is no Python. Pictures take seconds, and are left to CI.
  run = await runCommand(["run", "books", "--out", "out"], {
    cwd,
    env: { ...process.env, PATH: "", PCENTER_CHROMIUM: deep ? findChromium() : "absent" },
  });
});

it("fails on a failed cell, names it, and reports up to there", () => {
  expect(run.code).toBe(1);
  expect(run.stderr).toContain("a.ipynb failed in cell 3:\nRangeError: <b>too far</b>");
  const { cells } = JSON.parse(read("out/a.ipynb"));
  expect(cells.map((cell) => cell.execution_count)).toEqual([1, 2, 3, null]);
  expect(cells[3].outputs).toEqual([]);
  expect(read("out/a.html")).toContain("RangeError: &lt;b&gt;too far");
});

it("goes on to the next notebook, runs it in its own folder, and prints the report's path", () => {
  expect(run.stdout).toContain(join(cwd, "out", "b.html"));
  expect(JSON.parse(read("out/b.ipynb")).cells.at(-1).outputs[0].data).toEqual({ "text/plain": "true" });
  expect(JSON.parse(read("books/b.ipynb")).cells.at(-1).outputs).toEqual([]);
  expect(read("out/b.html").split("window.pcenterPlotly = ")).toHaveLength(2);
});

itNeeding(hasChromium, "needs Chromium")("draws a report offline, with users' text as text", async () => {
  const address = pathToFileURL(join(cwd, "out", "b.html")).href;
  const { browser, page, blocked } = await offlinePage(address);
  try {
    await page.goto(address);
    expect(await drawnFigures(page, 2)).toBeGreaterThan(1000);
    expect(await page.title()).toBe("A <b> & B");
    expect(await page.locator("pre.stdout").allTextContents()).toEqual([NAME, NAME, "true"]);
    expect(await page.locator("td").allTextContents()).toContain(NAME);
    expect(await page.$$eval("img", (images) => images.map((image) => image.naturalWidth))).toEqual([9]);
    expect(await page.locator(".hljs-keyword").first().textContent()).toBe("const");
    expect(
      await page.evaluate(() => document.fonts.load("italic 1em KaTeX_Math").then(({ length }) => length)),
    ).toBe(1);

    const plain = await browser.newPage({ javaScriptEnabled: false, offline: true });
    await plain.goto(address);
    const fallbacks = await plain.$$eval(".pcenter-figure", (figures) =>
      figures.map((figure) => figure.querySelector("img")?.naturalWidth > 600 || figure.textContent),
    );
    expect(fallbacks).toEqual(Array(2).fill(deep || expect.stringMatching(/p-center.*allow scripts/s)));
    expect("image/png" in JSON.parse(read("out/b.ipynb")).cells[3].outputs[0].data).toBe(deep);
    expect(blocked).toEqual([]);
  } finally {
    await browser.close();
  }
});

itNeeding(deep && isPosix, "needs PCENTER_DEEP and signals")("writes what it has on Ctrl-C", async () => {
  const hang = 'require("fs").writeFileSync("started", ""); await new Promise(() => {});';
  writeNotebook(join(cwd, "slow.ipynb"), [hang, "1"]);
  const running = runCommand(["run", "slow.ipynb"], { cwd });
  await vi.waitUntil(() => existsSync(join(cwd, "started")), { timeout: 60_000 });
  running.child.kill("SIGINT");
  expect((await running).code).toBe(130);
  expect(read("reports/slow.html")).toContain("The cell was interrupted.");
});

it.each([
  [["missing.ipynb"], "Cannot read the notebook missing.ipynb"],
  [["old.ipynb"], "old.ipynb is not a Jupyter notebook of format 4"],
  [["books/a.ipynb", "--out", "books"], "would overwrite books/a.ipynb"],
  [["books/a.ipynb", "--out", "old.ipynb"], "Cannot write"],
  [["books/a.ipynb", "out/a.ipynb"], "Two notebooks are named a.ipynb"],
])("refuses %j", async (args, message) => {
  writeFileSync(join(cwd, "old.ipynb"), '{"nbformat": 3}');
  expect(await runHere(["run", ...args], cwd)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
