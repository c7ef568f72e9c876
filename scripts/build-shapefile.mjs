import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const licence = (name, file) => readFileSync(join(root, "node_modules", name, file), "utf8");

/** shpjs loads only by `import`, and `load` is synchronous, so users get its two parsers inside dist/. */
export default async function buildShapefile() {
  await build({
    stdin: {
      contents: `export { default as parseShp } from "./shpjs/lib/parseShp.js";
        export { default as parseDbf } from "parsedbf";`,
      resolveDir: join(root, "node_modules"),
    },
    outfile: join(root, "dist", "shapefile", "index.js"),
    banner: {
      js: `/* From shpjs and parsedbf.\n\n${licence("shpjs", "LICENSE.md")}\n${licence("parsedbf", "LICENSE")} */`,
    },
    bundle: true,
    platform: "node",
    target: "node20",
    logLevel: "error",
  });
}
