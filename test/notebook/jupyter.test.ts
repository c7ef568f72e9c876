import { mkdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { drawnFigures, hasChromium, offlinePage } from "../support/browser";
import { deep } from "../support/depth";
import {
  askKernel,
  finishedOutputs,
  hasClassicNotebook,
  openNotebook,
  runCell,
  startCell,
  startJupyter,
} from "../support/jupyter";
import { build, root, runCommand, temporaryFolder, writeNotebook } from "../support/package";
import { itNeeding } from "../support/public-data";

const present = deep && hasChromium && hasClassicNotebook();
const itInJupyter = itNeeding(present, "needs PCENTER_DEEP, Chromium and Jupyter Notebook 6");
const folder = temporaryFolder();
const SOLVE = 'const plan = await load("us-capitals").center({ p: 5 }).solve();';
let [jupyter, browser, page, blocked] = [];

beforeAll(async () => {
  if (!present) return;
  build();
  await runCommand(["kernel", "install", "--prefix", folder]);
  const stock = join(folder, "share", "jupyter", "kernels", "tslab");
  const tslab = join(root, "node_modules", "tslab", "bin", "tslab");
  const argv = [process.execPath, tslab, "kernel", "--config-path", "{connection_file}"];
  mkdirSync(stock);
  writeFileSync(
    join(stock, "kernel.json"),
    JSON.stringify({ argv, display_name: "tslab", language: "typescript" }),
  );
  writeNotebook(join(folder, "own.ipynb"), [`${SOLVE} plan`, "plan.plot()", "plan.assignments()", "1", "2"]);
  jupyter = await startJupyter(folder);
  ({ browser, page, blocked } = await offlinePage(jupyter.address));
  page.on("dialog", (dialog) => dialog.accept());
  await openNotebook(page, jupyter, "own.ipynb");
});

afterAll(async () => {
  await browser?.close();
  await jupyter?.stop();
});

itInJupyter("shows a result, a map with outlines and a table, offline", async () => {
  for (const index of [0, 1, 2]) await startCell(page, index);
  expect(await drawnFigures(page, 1)).toBeGreaterThan(1000);
  await page.waitForSelector(".output_result table");
  expect(await page.locator(".output_result").first().textContent()).toContain("optimal");
  expect(blocked).toEqual([]);
});

itInJupyter("completes names and shows their documentation", async () => {
  expect((await askKernel(page, "complete", "fromP")).matches).toContain("fromPoints");
  expect((await askKernel(page, "complete", "plan.plotP")).matches).toEqual(["plotProgress"]);
  expect((await askKernel(page, "inspect", "plan.lowerBound")).data["text/plain"]).toMatch(/number\n\n\w/);
});

itInJupyter("shows an error in full, and drops the cells queued behind it", async () => {
  await page.evaluate(() => {
    Jupyter.notebook.get_cell(3).set_text('load("us-capitals").center({ p: 500 })');
    Jupyter.notebook.execute_cells([3, 4]);
  });
  const [error] = await finishedOutputs(page, 3);
  expect(error).toMatchObject({ ename: "InputError", evalue: expect.stringContaining("p = 500") });
  expect(error.traceback.length).toBeGreaterThan(1);
  expect(await finishedOutputs(page, 4)).toEqual([]);
});

itInJupyter("loses nothing of a flood of output", async () => {
  const outputs = await runCell(page, 3, "for (let line = 0; line < 3000; line++) console.log(line);");
  expect(outputs.map(({ text }) => text).join("")).toMatch(/^(\d+\n){3000}$/);
});

itInJupyter("shows one live progress line, and returns the best plan on the interrupt button", async () => {
  const options = '{ method: "search", threads: 1, timeLimit: 600 }';
  await startCell(page, 3, `const long = await load("us-cities").center({ p: 30 }).solve(${options});`);
  const line = page.locator(".output_text", { hasText: /objective [\d.]+, bound [\d.]+, gap/ });
  const first = await line.textContent();
  await line.filter({ hasNotText: first }).waitFor();
  await page.click('[data-jupyter-action="jupyter-notebook:interrupt-kernel"]');
  expect((await finishedOutputs(page, 3)).map(({ data }) => data)).toEqual([{ "text/plain": "" }]);
  const [{ data }] = await runCell(page, 4, "[long.stoppedBy, long.centers.length].join()");
  expect(data["text/plain"]).toBe("interrupt,30");
});

itInJupyter("draws after the first figure's cell is run again, and after a reload", async () => {
  // Notebook 6 does not say which cell runs, so other code leaves the notebook without Plotly.
  await runCell(page, 1, "plan.plot({})");
  expect(await drawnFigures(page, 1)).toBeGreaterThan(1000);
  await page.evaluate(() => Jupyter.notebook.save_notebook());
  await expect.poll(() => page.evaluate(() => Jupyter.notebook.dirty)).toBe(false);
  expect(statSync(join(folder, "own.ipynb")).size).toBeLessThan(1e6);
  await openNotebook(page, jupyter, "own.ipynb");
  expect(await drawnFigures(page, 1)).toBeGreaterThan(1000);
  await runCell(page, 4, "plan.plotProgress()");
  await drawnFigures(page, 2);
  expect(blocked).toEqual([]);
});

itInJupyter("displays through show() in the stock tslab kernel", async () => {
  mkdirSync(join(folder, "stock", "node_modules"), { recursive: true });
  symlinkSync(root, join(folder, "stock", "node_modules", "pcenter"), "junction");
  const code = `import { load, show } from "pcenter"; ${SOLVE} show(plan, plan.facilities(), plan.plot());`;
  writeNotebook(join(folder, "stock", "stock.ipynb"), [code], "tslab");
  await openNotebook(page, jupyter, "stock/stock.ipynb");
  const outputs = await runCell(page, 0);
  expect(outputs.map((output) => output.text ?? Object.keys(output.data)[0])).toEqual(
    Array(3).fill("text/html"),
  );
  expect(await drawnFigures(page, 1)).toBeGreaterThan(1000);
  expect(await page.locator(".output_html tbody tr").count()).toBe(5);
  expect(blocked).toEqual([]);
});
