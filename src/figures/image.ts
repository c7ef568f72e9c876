import { PCenterError } from "../common/errors";
import { requireChromium } from "./chromium";
import { plotlyRuntimeScript } from "./html";
import type { FigureData } from "./plotly";

export type ImageFormat = "svg" | "png";

const DEFAULT_WIDTH = 900;

/** Draws a figure in a headless browser that has no network. */
export async function renderImage(
  figure: FigureData,
  format: ImageFormat,
  scale: number,
): Promise<Uint8Array> {
  const executablePath = requireChromium();
  const { chromium } = require("playwright-core") as typeof import("playwright-core");
  const { width = DEFAULT_WIDTH, height } = figure.layout;
  const call = JSON.stringify([figure, { format, width, height, scale, imageDataOnly: true }]);
  // The software renderer draws WebGL traces on a machine without a graphics card.
  const launch = { executablePath, args: ["--enable-unsafe-swiftshader"], handleSIGINT: false };
  const browser = await chromium.launch(launch).catch((cause: Error) => {
    throw new PCenterError(`Cannot start ${executablePath}: ${cause.message.split("\n")[0]}`, { cause });
  });
  try {
    const page = await browser.newPage({ offline: true });
    await page.addScriptTag({ content: plotlyRuntimeScript() });
    const image = await page.evaluate<string>(
      `pcenterPlotly.toImage(...JSON.parse(${JSON.stringify(call)}))`,
    );
    return Buffer.from(image, format === "svg" ? "utf8" : "base64");
  } finally {
    await browser.close();
  }
}
