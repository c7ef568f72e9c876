import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, afterEach, expect, it, vi } from "vitest";
import { InputError } from "../../src/common/errors";
import { DISPLAY } from "../../src/common/host";
import { findChromium } from "../../src/figures/chromium";
import { plotlyRuntimeScript } from "../../src/figures/html";
import { planFigure } from "../../src/figures/plan-figure";
import { instanceFromPoints } from "../../src/readers/from-points";
import { drawnFigures } from "../support/browser";
import { itNeeding } from "../support/public-data";
import { cities, classic, row } from "./support";

const itWithChromium = itNeeding(findChromium() !== undefined, "needs Chromium");
const folder = mkdtempSync(join(tmpdir(), "pcenter-figures-"));
const map = planFigure(...classic(cities, [0, 3]));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

it("merges an update into a new figure", () => {
  const changed = map.update({ title: "Depots", geo: { landcolor: "white" } });
  expect(changed.layout.title).toEqual({ ...map.layout.title, text: "Depots" });
  expect(changed.layout.geo).toEqual({ ...map.layout.geo, landcolor: "white" });
  expect(changed.data.find(({ name }) => name === "land").fillcolor).toBe("white");
  expect(String(map)).toMatch(/^Figure: .*p-center, p = 2$/);
  expect(() => map.update("wide")).toThrow(InputError);
});

it("displays in three forms, none of which carries Plotly", () => {
  const bundle = map[DISPLAY]();
  expect(bundle["application/vnd.plotly.v1+json"].data).toBe(map.data);
  expect(bundle["text/plain"]).toBe(String(map));
  expect(bundle["text/html"].length).toBeLessThan(100_000);
});

it("saves JSON, and refuses an unknown ending", async () => {
  await map.save(join(folder, "map.JSON"));
  expect(JSON.parse(readFileSync(join(folder, "map.JSON"), "utf8"))).toEqual({
    data: map.data,
    layout: map.layout,
  });
  await expect(map.save(join(folder, "map.pdf"))).rejects.toThrow(/map\.pdf.*\.html, \.json, \.svg or \.png/);
});

it("says what to do where there is no Chromium", async () => {
  vi.stubEnv("PCENTER_CHROMIUM", join(folder, "absent"));
  await expect(map.save(join(folder, "none.png"))).rejects.toThrow(/needs Chromium.*absent.*save as \.html/);
  expect(existsSync(join(folder, "none.png"))).toBe(false);
});

itWithChromium("saves SVG and PNG", async () => {
  await map.save(join(folder, "map.svg"));
  expect(readFileSync(join(folder, "map.svg"), "utf8")).toMatch(/^<svg.*worst-served client: Austin/s);
  await planFigure(...classic(row, [0]))
    .update({ width: 500 })
    .save(join(folder, "row.png"));
  const png = readFileSync(join(folder, "row.png"));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 1000]);
});

itWithChromium("draws offline, under RequireJS, whichever comes first, and keeps names as text", async () => {
  const name = "</script><b>&amp; %{x} $1$";
  const places = instanceFromPoints(
    [0, 1].map((x) => ({ id: `${name}${x}`, x, y: x })),
    { name },
  );
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ offline: true });
    page.setDefaultTimeout(100_000);
    const mishaps = [];
    page.on("request", (request) => mishaps.push(request.url()));
    page.on("pageerror", (error) => mishaps.push(error.message));

    await page.setContent(planFigure(...classic(places, [0])).toHTML());
    await page.waitForSelector("[data-drawn]");
    expect(await page.title()).toBe(`${name}: p-center, p = 1`);
    expect(await page.textContent(".gtitle")).toBe(`${name}: p-center, p = 1`);
    expect(await page.locator(".legendtext").allTextContents()).toContain(`worst-served client: ${name}1`);
    await page.locator(".scatterlayer .point").first().hover({ force: true });
    expect(await page.textContent(".hovertext")).toContain(`${name}0`);

    await page.goto("about:blank");
    const requireJs = "<script>function define() { throw new Error('define'); } define.amd = {};</script>";
    await page.setContent(
      `${requireJs}${map[DISPLAY]()["text/html"]}<script>${plotlyRuntimeScript()}</script>`,
    );
    await page.waitForSelector("[data-drawn]");
    expect(await drawnFigures(page, 1)).toBeGreaterThan(1000);
    expect(mishaps).toEqual([]);
  } finally {
    await browser.close();
  }
});
