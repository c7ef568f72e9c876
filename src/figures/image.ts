import { PCenterError } from "../common/errors";
import { requireChromium } from "./chromium";
import { plotlyRuntimeScript } from "./html";
import type { FigureData } from "./plotly";

export type ImageFormat = "svg" | "png";

const DEFAULT_WIDTH = 900;

/** Draws figures in one headless browser that has no network. */
export async function renderImages(
  figures: readonly FigureData[],
  format: ImageFormat,
  scale: number,
): Promise<Uint8Array[]> {
  const executablePath = requireChromium();
  const { chromium } = require("playwright-core") as typeof import("playwright-core");
  // The software renderer draws WebGL traces on a machine without a graphics card.
  const launch = { executablePath, args: ["--enable-unsafe-swiftshader"], handleSIGINT: false };
  const browser = await chromium.launch(launch).catch((cause: Error) => {
    throw new PCenterError(`Cannot start ${executablePath}: ${cause.message.split("\n")[0]}`, { cause });
  });
  try {
    const page = await browser.newPage({ offline: true });
    await page.addScriptTag({ content: plotlyRuntimeScript() });
    const images: Uint8Array[] = [];
    for (const { data, layout } of figures) {
      const { width = DEFAULT_WIDTH, height } = layout;
      const call = JSON.stringify([
        { data, layout },
        { format, width, height, scale, imageDataOnly: true },
      ]);
      const image = await page.evaluate<string>(
        `pcenterPlotly.toImage(...JSON.parse(${JSON.stringify(call)}))`,
      );
      images.push(Buffer.from(image, format === "svg" ? "utf8" : "base64"));
    }
    return images;
  } finally {
    await browser.close();
  }
}
