import { expect, it } from "vitest";
import { markdownHtml } from "../../src/notebook/report/markdown";
import { reportPage } from "../../src/notebook/report/page";

const formulasOf = (text) =>
  [...markdownHtml(text, ".").matchAll(/<annotation[^>]*>(.*?)<\/annotation>/gs)].map(([, tex]) =>
    tex.trim(),
  );

it.each([
  ["Let $d_{ij} * x_{j} * 2$ and $ p $ be.", ["d_{ij} * x_{j} * 2", "p"]],
  ["So\n$$\nz\n- y\n$$\nholds, as $$a$$ does.", ["z\n- y", "a"]],
  [String.raw`\begin{align} a \\ b \end{align}`, [String.raw`\begin{align} a \\ b \end{align}`]],
  [String.raw`Both \\(a\\) and \\[b\\].`, ["a", "b"]],
  ["| a |\n|---|\n| $\\alpha$ |", ["\\alpha"]],
  ["It costs $5 or $6.", []],
  [String.raw`Not \$a\$, and not ${"`$b$`"}.`, []],
  ["```sh\necho $a $b\n$$c$$\n```", []],
])("typesets the formulas of %j", (text, formulas) => {
  expect(formulasOf(text)).toEqual(formulas);
});

it("shows a wrong formula as text, and carries fonts only where there are formulas", () => {
  const pageOf = (source) => reportPage({ cells: [{ cell_type: "markdown", source }] }, "a.ipynb");
  expect(markdownHtml("$\\frac{<b>$", ".")).toContain("\\frac{&lt;b&gt;");
  expect(pageOf("Plain").length).toBeLessThan(10_000);
  expect(pageOf("$x$")).toContain("src:url(data:font/woff2");
  expect(pageOf("$x$")).not.toMatch(/url\((?!data:)/);
});
