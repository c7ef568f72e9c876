import { chromium } from "playwright-core";
import { findChromium } from "../../src/figures/chromium";

export const hasChromium = findChromium() !== undefined;

/** A page that reaches only addresses starting with `allowed`, and lists what else it asked for. */
export async function offlinePage(allowed) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
  const page = await browser.newPage({ viewport: { width: 1200, height: 1000 } });
  page.setDefaultTimeout(90_000);
  const blocked = [];
  await page.route(
    (address) => !address.href.startsWith(allowed),
    (route) => {
      blocked.push(route.request().url());
      return route.abort();
    },
  );
  return { browser, page, blocked };
}

/** Waits until so many figures are drawn, and returns the length of the longest outline on a map. */
export async function drawnFigures(page, count) {
  await page.waitForFunction(
    (expected) => document.querySelectorAll(".pcenter-figure[data-drawn]").length === expected,
    count,
  );
  return page.$$eval(".scattergeo path", (paths) =>
    Math.max(0, ...paths.map((path) => path.getAttribute("d")?.length ?? 0)),
  );
}
