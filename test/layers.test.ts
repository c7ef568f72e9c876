import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, it } from "vitest";
import { root } from "./support/package";

const LAYERS = [
  ["cli", "notebook"],
  ["index.ts", "index"],
  ["api"],
  ["figures", "frames"],
  ["analysis"],
  ["solver"],
  ["problems"],
  ["instance"],
  ["common"],
];
const source = join(root, "src");
const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith(".ts"));
const depthOf = (path) => LAYERS.findIndex((layer) => layer.includes(path.split(sep)[0]));

function importsOf(file) {
  const text = readFileSync(join(source, file), "utf8");
  const found = text.matchAll(/\b(?:from|import|require)\s*\(?\s*"(\.[^"]*)"/g);
  return [...found].map(([, specifier]) => join(dirname(file), specifier).replace(/\.js$/, ""));
}

it("gives every source file a layer", () => {
  expect(files.filter((file) => depthOf(file) < 0)).toEqual([]);
});

it("lets imports point only down", () => {
  // The entry gathers the public names of all layers.
  const imports = files
    .filter((file) => file !== "index.ts")
    .flatMap((file) => importsOf(file).map((target) => [file, target]));
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(([file, target]) => depthOf(target) < depthOf(file))).toEqual([]);
});
