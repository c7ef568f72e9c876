import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterAll, beforeAll, expect, vi } from "vitest";
import { DISPLAY } from "../../src/common/host";
import { exploreFigure } from "../../src/figures/explore-figure";
import { instanceFigure } from "../../src/figures/instance-figure";
import { planFigure } from "../../src/figures/plan-figure";
import { hasChromium, offlinePage } from "../support/browser";
import { temporaryFolder } from "../support/package";
import { itNeeding } from "../support/public-data";
import { cities, classic, frontOf, tileServer, town } from "./support";

const itWithChromium = itNeeding(hasChromium, "needs Chromium");
const folder = temporaryFolder();
let tiles = null;

beforeAll(async () => {
  vi.stubEnv("no_proxy", "127.0.0.1");
  tiles = await tileServer();
});
afterAll(() => tiles.close());

// VS Code draws with plotly.js 2.35, and none of our scripts.
for (const plotly of ["plotly.js-2", "plotly.js-dist-min"]) {
  itWithChromium(`${plotly} draws outlines, tiles and the slider from the JSON alone`, async () => {
    const { browser, page, blocked } = await offlinePage(`${tiles.origin}/`);
    const draw = (figure) =>
      page.evaluate(async (json) => {
        await Plotly.newPlot("plot", JSON.parse(json));
      }, JSON.stringify(figure[DISPLAY]()["application/vnd.plotly.v1+json"]));
    const mishaps = [];
    page.on("pageerror", (error) => mishaps.push(error.message));
    try {
      await page.setContent('<div id="plot" style="width:900px"></div>');
      await page.addScriptTag({ path: createRequire(import.meta.url).resolve(plotly) });
      tiles.asked.length = 0;
      await draw(planFigure(...classic(cities, [0, 3])));
      const lengths = await page.$$eval(".scattergeo .js-line", (paths) =>
        paths.map((path) => path.getAttribute("d").length),
      );
      expect(Math.min(...lengths.slice(0, 4))).toBeGreaterThan(1000);

      await draw(exploreFigure({ instance: cities, front: frontOf(cities, [[0], [0, 3], [1, 2, 3]]) }));
      const rail = page.locator(".slider-rail-touch-rect");
      await rail.click({ position: { x: (await rail.boundingBox()).width - 5, y: 10 }, force: true });
      await page.getByText("Point 3 of 3").waitFor();
      await expect
        .poll(
          async () =>
            (await page.locator(".scattergeo text").allTextContents()).filter((text) => /^[A-Z]/.test(text)),
          { timeout: 30_000 },
        )
        .toEqual(["Boise", "Austin", "Albany"]);
      expect(tiles.asked).toEqual([]);

      const streets = instanceFigure(town, { basemap: `${tiles.origin}/{z}/{x}/{y}.png` });
      await draw(streets);
      await expect
        .poll(() => new Set(tiles.asked).size, { timeout: 30_000 })
        .toBe(streets.layout.images.length);
      expect(await page.locator(".imagelayer image").count()).toBe(streets.layout.images.length);
      expect(await page.textContent(".annotation-text")).toBe("Tiles: 127.0.0.1");
      expect([...blocked, ...mishaps]).toEqual([]);
    } finally {
      await browser.close();
    }
  });
}

itWithChromium("a saved picture holds its tiles, and names one that is missing", async () => {
  const path = join(folder, "town.svg");
  const figure = instanceFigure(town, { basemap: `${tiles.origin}/{z}/{x}/{y}.png` });
  await figure.save(path);
  const saved = readFileSync(path, "utf8");
  expect(saved.match(/<image [^>]*href="data:/g)).toHaveLength(figure.layout.images.length);
  const broken = instanceFigure(town, { basemap: `${tiles.origin}/missing/{z}/{x}/{y}.png` });
  await expect(broken.save(path)).rejects.toThrow(/Cannot fetch the tile .*missing.*404/);
  expect(readFileSync(path, "utf8")).toBe(saved);
});
