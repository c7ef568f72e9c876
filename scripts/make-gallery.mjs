// Draws the pictures of docs/gallery.md from its own examples. Needs `npm run build` and a Chromium.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as pcenter from "../dist/index.mjs";

const require = createRequire(import.meta.url);
const { renderImages } = require("../dist/figures/image.js");
const png = require("upng-js");
const page = new URL("../docs/gallery.md", import.meta.url);

/** With a palette, a picture takes a fraction of the room. */
function with256Colors(image) {
  const decoded = png.decode(image);
  return Buffer.from(png.encode(png.toRGBA8(decoded), decoded.width, decoded.height, 256));
}

// Each example ends in a line that gives the figure, and is followed by its picture.
const examples = [...readFileSync(page, "utf8").matchAll(/```ts\s([^`]*?)(.*);\s*```\s*!\[.*\]\((.*)\)/g)];
const steps = examples.map(([, before, last]) => `${before}figures.push(${last});`);
const figures = [];
await new Function("{ compare, load }", "figures", `return (async () => {${steps.join("")}})();`)(
  pcenter,
  figures,
);
const images = await renderImages(figures, "png", 1);
for (const [index, [, , , path]] of examples.entries())
  writeFileSync(new URL(path, page), with256Colors(images[index]));
