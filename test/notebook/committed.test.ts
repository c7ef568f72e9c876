import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { readNotebook } from "../../src/notebook/ipynb";
import { root } from "../support/package";

const folder = join(root, "notebooks");
const names = readdirSync(folder).filter((name) => name.endsWith(".ipynb"));

it("has the tour that npm start runs", () => {
  expect(names).toContain("tour.ipynb");
});

it.each(names)("keeps %s without outputs, for the pcenter kernel", (name) => {
  const { cells, metadata } = readNotebook(join(folder, name));
  expect(metadata.kernelspec.name).toBe("pcenter");
  expect(cells.filter((cell) => cell.outputs?.length > 0 || cell.execution_count)).toEqual([]);
});
