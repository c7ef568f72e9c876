import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";

/** The ES module entry wraps the CommonJS one, so that `import` and `require` give the same classes. */
export function writeModuleEntry() {
  const names = Object.keys(createRequire(import.meta.url)("../../dist/index.js"));
  const write = (file, text) => writeFileSync(new URL(`../../dist/${file}`, import.meta.url), text);
  const defaultExport = 'import pcenter from "./index.js";\n\nexport default pcenter;\n';
  write("index.mjs", `${defaultExport}export const { ${names.join(", ")} } = pcenter;\n`);
  write("index.d.mts", `${defaultExport}export * from "./index.js";\n`);
}
