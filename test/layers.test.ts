import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, it } from "vitest";
import { root } from "./support/package";

const LAYERS = [
  ["cli", "notebook"],
  ["index.ts", "worker.ts"],
  ["api"],
  ["figures", "frames"],
  ["experiments"],
  ["analysis"],
  ["fronts"],
  ["solve"],
  ["papers"],
  ["solvers"],
  ["engines"],
  ["runtime"],
  ["problems"],
  ["readers"],
  ["instance"],
  ["space"],
  ["common"],
];
const source = join(root, "src");
const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith(".ts"));
const depthOf = (path) => LAYERS.findIndex((layer) => layer.includes(path.split(sep)[0]));

function importsOf(file) {
  const text = readFileSync(join(source, file), "utf8");
  const found = text.matchAll(/\b(?:from|import|require)\s*\(?\s*"(\.[^"]*)"/g);
  return [...found].map(([, specifier]) => {
    const stem = join(dirname(file), specifier).replace(/\.js$/, "");
    return (
      [`${stem}.ts`, `${stem}.d.ts`, join(stem, "index.ts")].find((path) => files.includes(path)) ?? stem
    );
  });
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

it("has no circle of files, type imports included", () => {
  const circles = [];
  const cleared = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    if (trail.includes(file) || cleared.has(file) || !files.includes(file)) return;
    for (const target of importsOf(file)) visit(target, [...trail, file]);
    cleared.add(file);
  };
  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});

it("keeps every folder below a quarter of the source", () => {
  const lines = (some) =>
    some.reduce((sum, file) => sum + readFileSync(join(source, file), "utf8").split("\n").length, 0);
  const linesIn = (folder) => lines(files.filter((file) => file.split(sep)[0] === folder));
  expect(LAYERS.flat().filter((folder) => 4 * linesIn(folder) > lines(files))).toEqual([]);
});
