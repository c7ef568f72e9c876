import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { boundsOf, methodsOf, modelNames, offersFor, PAPERS } from "../../src/papers/registry";
import { VARIANTS } from "../../src/problems/registry";
import { root } from "../support/package";

it("lists every paper's folder once", async () => {
  const folders = readdirSync(join(root, "src/papers")).filter(
    (name) => !name.endsWith(".ts") && name !== "toolkit",
  );
  const indexes = await Promise.all(folders.map((folder) => import(`../../src/papers/${folder}/index.ts`)));
  const titles = (papers) => papers.map(({ title }) => title).sort();
  expect(titles(PAPERS)).toEqual(titles(indexes.flatMap(Object.values)));
});

it.each(Object.keys(VARIANTS))("gives no two offers for %s one name, and at most one a start", (variant) => {
  const offers = offersFor(variant);
  expect(offers.flatMap(({ methods = {} }) => Object.keys(methods))).toHaveLength(
    Object.keys(methodsOf(variant)).length,
  );
  expect(new Set(boundsOf(variant).map(({ name }) => name)).size).toBe(boundsOf(variant).length);
  expect(offers.filter(({ start }) => start).length).toBeLessThanOrEqual(1);
});

it("lists heuristics first, and quick bounds first", () => {
  expect(Object.keys(methodsOf("nextCenter"))).toEqual(["wts", "brkga", "vns", "plateau", "mip-two-index"]);
  expect(modelNames({ variant: "center" }).join()).toBe(
    "mip-classic,mip-radius,mip-p3,mip-p4,mip-cp1,mip-cp2",
  );
  expect(
    boundsOf("center")
      .map(({ name }) => name)
      .join(),
  ).toBe(
    "LB0,LB1,LB1 pairs,LB2,LB*,LP mip-cp1,LP mip-cp2,LP mip-classic,LP mip-radius,LP mip-radius clamped,LP mip-p3,LP mip-p4",
  );
});

it.each(PAPERS)("has a row in docs/papers.md for $source, with just its variants and methods", (paper) => {
  const rows = readFileSync(join(root, "docs/papers.md"), "utf8").split("\n");
  const row = rows.find((line) => line.includes(`_${paper.title}_`));
  expect(row).toMatch(new RegExp(`^\\| ${paper.source.replace(" et al.", ".*")}\\. _`));
  const offered = Object.entries(paper.offers).flatMap(([variant, { methods = {} }]) => [
    variant,
    ...Object.keys(methods),
  ]);
  expect(new Set([...row.matchAll(/`(.*?)`/g)].map(([, name]) => name))).toEqual(new Set(offered));
});
