import { findChromium } from "../../figures/chromium";
import { withPicture } from "../../figures/html";
import { renderImages } from "../../figures/image";
import type { FigureData, PlotlyObject } from "../../figures/plotly";
import type { Cell } from "../ipynb";

const PLOTLY = "application/vnd.plotly.v1+json";
const SCALE = 1.5;

/** Running a notebook needs no network. */
function withoutTiles({ data, layout }: FigureData): FigureData {
  const images = ((layout?.images ?? []) as PlotlyObject[]).filter(
    ({ source }) => !/^https?:/.test(String(source)),
  );
  return { data, layout: { ...layout, images } };
}

/** Gives each figure a picture for readers without scripts, such as GitHub, if there is a browser to draw it. */
export async function addPictures(cells: readonly Cell[]): Promise<void> {
  const outputs = cells
    .flatMap((cell) => cell.outputs ?? [])
    .flatMap((output) => ("data" in output && output.data[PLOTLY] ? output : []));
  if (outputs.length === 0 || !findChromium()) return;
  const pictures = await renderImages(
    outputs.map(({ data }) => withoutTiles(data[PLOTLY] as FigureData)),
    "png",
    SCALE,
  );
  for (const [place, output] of outputs.entries()) {
    const picture = Buffer.from(pictures[place]);
    const png = picture.toString("base64");
    // A PNG has its width at byte 16.
    const width = Math.round(picture.readUInt32BE(16) / SCALE);
    const html = output.data["text/html"];
    output.data = {
      ...output.data,
      "image/png": png,
      ...(typeof html === "string" && { "text/html": withPicture(html, png) }),
    };
    output.metadata = { ...output.metadata, "image/png": { width } };
  }
}
