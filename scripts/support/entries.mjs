import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { build } from "esbuild";

/** Two levels down, where packagePath expects to be. */
const MAIN = "dist/bundle/index.js";

/**
 * It wraps the CommonJS entry, so that `import` and `require` give the same classes. An import statement
 * would make Node scan the whole bundle for its exports, which takes longer than loading it.
 */
const moduleEntry = (names) => `import { createRequire } from "node:module";

const pcenter = createRequire(import.meta.url)("./bundle/index.js");
export default pcenter;
export const { ${names} } = pcenter;
`;

const MODULE_TYPES = `import * as pcenter from "./index.js";

export default pcenter;
export * from "./index.js";
`;

/** Makes the package's entries from the compiler's output. */
export async function writeEntries() {
  // Hundreds of small modules take several times as long to load as one file.
  await build({
    entryPoints: ["dist/index.js"],
    outfile: MAIN,
    bundle: true,
    packages: "external",
    platform: "node",
    logLevel: "warning",
  });
  const names = Object.keys(createRequire(import.meta.url)(resolve(MAIN))).join(", ");
  writeFileSync("dist/index.mjs", moduleEntry(names));
  writeFileSync("dist/index.d.mts", MODULE_TYPES);
}
