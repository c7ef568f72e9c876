import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { range } from "../../src/common/numbers";
import { toFrame } from "../../src/frames/data-frame";
import { itNeeding } from "../support/public-data";
import { scratchFolder } from "../support/scratch-folder";

const path = scratchFolder();
const hasLatex = spawnSync("kpsewhich", ["booktabs.sty"]).status === 0;
const latexOf = (names) => toFrame({ columns: ["name"], rows: names.map((name) => [name]) }).toLaTeX();
const needsUnicodeEngine = (name) => latexOf([name]).startsWith("% Needs LuaLaTeX or XeLaTeX");
const NAMES = [
  "Łęczna",
  "α",
  "Δα ≤ 5",
  "Þórshöfn",
  "Đakovo",
  "Constanța",
  "Hawaiʻi",
  "«Ze\u0301»",
  "[a]_1 & 5%",
];

it("keeps names as they are written, and says which need another engine", () => {
  expect(latexOf(["Łęczna", "α = 2"])).toContain("Łęczna \\\\\n$\\alpha$ = 2 \\\\");
  expect(NAMES.filter(needsUnicodeEngine)).toEqual([]);
  for (const name of ["Москва", "Αθήνα", "東京", "Hà Nội"]) {
    expect(needsUnicodeEngine(name)).toBe(true);
    expect(latexOf([name])).toContain(name);
  }
});

itNeeding(hasLatex, "needs pdflatex with booktabs")("compiles every table that names no other engine", () => {
  const signs = range(0x2300)
    .map((code) => String.fromCodePoint(code))
    .filter((sign) => !needsUnicodeEngine(sign));
  expect(signs.length).toBeGreaterThan(400);
  const lines = range(Math.ceil(signs.length / 40)).map((line) =>
    signs.slice(40 * line, 40 * line + 40).join(" "),
  );
  for (const preamble of ["", "\\usepackage[T1]{fontenc}"]) {
    const tables = `${latexOf(NAMES)}\n${latexOf(lines)}`;
    const document = `\\documentclass{article}\\usepackage{booktabs}${preamble}\\begin{document}\n${tables}\\end{document}`;
    writeFileSync(path("names.tex"), document);
    const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "names.tex"], { cwd: path() });
    expect(status, String(stdout)).toBe(0);
    expect(readFileSync(path("names.log"), "latin1")).not.toContain("Missing character");
  }
});
