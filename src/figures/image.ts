import { PCenterError } from "../common/errors";
import { fetchByProxy } from "../readers/proxy";
import { requireChromium } from "./chromium";
import { plotlyRuntimeScript } from "./html";
import type { FigureData, Layout, PlotlyObject } from "./plotly";

export type ImageFormat = "svg" | "png";

const DEFAULT_WIDTH = 900;
const TILE_WAIT_MS = 30_000;

/** A tile as a data address. One that is missing is an error, since the picture would have a hole. */
async function fetchTile(address: string): Promise<string> {
  const read: Parameters<typeof fetchByProxy<string>>[2] = async (reply) => {
    const type = reply.headers.get("content-type") ?? "image/png";
    if (!reply.ok || type.startsWith("text/"))
      throw new Error(`the server answered ${reply.status} with ${type}`);
    return `data:${type};base64,${Buffer.from(await reply.arrayBuffer()).toString("base64")}`;
  };
  try {
    // OpenStreetMap asks programs to name themselves.
    return await fetchByProxy(address, AbortSignal.timeout(TILE_WAIT_MS), read, { "user-agent": "pcenter" });
  } catch (error) {
    const { message, cause } = error as Error;
    throw new PCenterError(
      `Cannot fetch the tile ${address}: ${(cause as Error | undefined)?.message || message}. ` +
        "A basemap needs a network; a background does not.",
    );
  }
}

/** The layout with its tiles inside. They are fetched one by one, which spares the provider. */
async function withTiles(layout: Layout, tiles: Map<string, string>): Promise<Layout> {
  const images: PlotlyObject[] = [];
  for (const image of (layout.images ?? []) as PlotlyObject[]) {
    const source = String(image.source);
    if (/^https?:/.test(source) && !tiles.has(source)) tiles.set(source, await fetchTile(source));
    images.push({ ...image, source: tiles.get(source) ?? source });
  }
  return { ...layout, images };
}

/** Draws figures in one headless browser that has no network. */
export async function renderImages(
  figures: readonly FigureData[],
  format: ImageFormat,
  scale: number,
): Promise<Uint8Array[]> {
  const executablePath = requireChromium();
  const tiles = new Map<string, string>();
  const whole: FigureData[] = [];
  for (const { data, layout } of figures) whole.push({ data, layout: await withTiles(layout, tiles) });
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
    for (const { data, layout } of whole) {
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
