import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect } from "vitest";
import { hasChromium, offlinePage } from "../support/browser";
import { pythonWith, startJupyter } from "../support/jupyter";
import { build, runCommand, runProgram, temporaryFolder, writeNotebook } from "../support/package";
import { itNeeding } from "../support/public-data";

const program = process.env.PCENTER_JUPYTERLAB;
const present = hasChromium && program;
const itInLab = itNeeding(
  present,
  "needs Chromium, and PCENTER_JUPYTERLAB as .ci/fetch-jupyterlab describes",
);
const folder = temporaryFolder();
const CELLS = [
  'const plan = await load("us-capitals").center({ p: 5 }).solve();',
  "plan.plot()",
  "plan.plotProgress()",
  "1",
];
// The server must not look for news, updates or extensions either.
const FLAGS = [
  "--expose-app-in-browser",
  "--LabApp.news_url=None",
  "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
  "--LabApp.extension_manager=readonly",
  '--LabApp.tornado_settings={"page_config_data":{"buildCheck":False,"buildAvailable":False}}',
];
let [jupyter, browser, page, blocked] = [];

const command = (name) => page.evaluate((id) => void jupyterapp.commands.execute(id), name);
const drawn = (count) =>
  expect
    .poll(() => page.locator(".pcenter-figure[data-drawn] .main-svg:first-child:visible").count(), {
      timeout: 90_000,
    })
    .toBe(count);

async function open(name) {
  await page.goto(`${jupyter.address}lab/tree/${name}?reset&token=${jupyter.token}`);
  await page.waitForFunction(
    () => window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === "idle",
  );
}

/** Selects a cell, and replaces its code if given. */
function select(index, code?) {
  return page.evaluate(
    ([at, text]) => {
      const { content } = jupyterapp.shell.currentWidget;
      content.activeCellIndex = at;
      if (text) content.activeCell.model.sharedModel.setSource(text);
    },
    [index, code],
  );
}

const finish = (name) => page.evaluate((id) => jupyterapp.commands.execute(id).then(() => {}), name);
const save = () => page.evaluate(() => jupyterapp.shell.currentWidget.context.save());

beforeAll(async () => {
  if (!present) return;
  build();
  await runCommand(["kernel", "install", "--prefix", folder]);
  writeNotebook(join(folder, "own.ipynb"), CELLS);
  writeNotebook(join(folder, "sent.ipynb"), CELLS);
  jupyter = await startJupyter(folder, [program, ...FLAGS]);
  ({ browser, page, blocked } = await offlinePage(jupyter.address));
  await page.setViewportSize({ width: 1300, height: 2400 });
  page.on("dialog", (dialog) => dialog.accept());
  await open("own.ipynb");
});

afterAll(async () => {
  await browser?.close();
  await jupyter?.stop();
});

itInLab("runs a notebook in JupyterLab 4, and draws its figures", async () => {
  expect(await page.evaluate(() => jupyterapp.version)).toMatch(/^4\./);
  await finish("notebook:run-all-cells");
  await drawn(2);
  expect(await page.locator(".pcenter-fallback").count()).toBe(0);
});

itInLab("returns the best plan on the interrupt button", async () => {
  const options = '{ method: "search", threads: 1, timeLimit: 600 }';
  await select(3, `(await load("us-cities").center({ p: 30 }).solve(${options})).stoppedBy + "ed"`);
  await command("notebook:run-cell");
  await page.locator(".jp-OutputArea-output", { hasText: /objective [\d.]+, bound/ }).waitFor();
  await page.click(
    '.jp-NotebookPanel-toolbar [data-command$="interrupt-kernel"], .jp-NotebookPanel-toolbar [data-command="kernelmenu:interrupt"]',
  );
  await page.locator(".jp-OutputArea-executeResult", { hasText: "interrupted" }).waitFor();
});

itInLab("draws in a duplicated cell, and in a new view of an output", async () => {
  await select(2);
  await finish("notebook:duplicate-below");
  await drawn(3);
  await select(1);
  await finish("notebook:create-output-view");
  await page.locator(".jp-LinkedOutputView .pcenter-figure[data-drawn] .main-svg").first().waitFor();
});

itInLab("draws after the first figure's cell is run again and the page is reloaded", async () => {
  await page.evaluate(() => {
    const widgets = [...jupyterapp.shell.widgets("main")];
    for (const widget of widgets) if (!widget.context) widget.dispose();
    jupyterapp.shell.activateById(widgets.find((widget) => widget.context).id);
  });
  await page.waitForFunction(() => jupyterapp.shell.currentWidget?.context);
  await select(1);
  await finish("notebook:run-cell");
  await save();
  expect(readFileSync(join(folder, "own.ipynb"), "utf8").split("window.pcenterPlotly = ")).toHaveLength(2);
  await open("own.ipynb");
  await drawn(3);
  expect(blocked).toEqual([]);
});

itInLab("draws in the page that nbconvert makes of that notebook", async () => {
  const { code, stderr } = await runProgram(
    pythonWith("nbconvert"),
    ["-m", "nbconvert", "--to", "html", "own.ipynb"],
    { cwd: folder },
  );
  expect(code, stderr).toBe(0);
  const exported = await browser.newPage({ offline: true });
  await exported.goto(pathToFileURL(join(folder, "own.html")).href);
  await expect
    .poll(() => exported.locator(".pcenter-figure[data-drawn]").count(), { timeout: 90_000 })
    .toBe(3);
  await exported.close();
});

itInLab(
  "shows pictures in an untrusted copy, or else each title and what to do",
  async () => {
    const run = (out, env = {}) =>
      runCommand(["run", "sent.ipynb", "--out", out], { cwd: folder, env: { ...process.env, ...env } });
    await Promise.all([run("pictures"), run("texts", { PCENTER_CHROMIUM: join(folder, "absent") })]);
    await open("pictures/sent.ipynb");
    const widths = () =>
      page.$$eval(".jp-OutputArea-output img", (images) => images.map((image) => image.naturalWidth > 600));
    await expect.poll(widths, { timeout: 30_000 }).toEqual([true, true]);
    await open("texts/sent.ipynb");
    await expect
      .poll(
        () =>
          page.locator(".jp-OutputArea-output:visible", { hasText: /p-center.*trust the notebook/ }).count(),
        { timeout: 30_000 },
      )
      .toBe(2);
    expect(blocked).toEqual([]);
  },
  300_000,
);
