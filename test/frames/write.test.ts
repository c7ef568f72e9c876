import { readdirSync, readFileSync } from "node:fs";
import * as xlsx from "@e965/xlsx";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { marked } from "marked";
import { describe, expect, it } from "vitest";
import { toFrame } from "../../src/frames/data-frame";
import { scratchFolder } from "../support/scratch-folder";

const path = scratchFolder();
const PIECES = [
  ...`=+-@'",;\t\n\r <>&|\\*_\`[]$%#{}~^aé漢😀07`,
  "_x0041_",
  "</script>",
  "__proto__",
  "&amp;",
];
const text = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.join(""));
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const rows = fc.array(fc.tuple(text, number), { minLength: 1, maxLength: 8 });
const frameOf = (cells) => toFrame({ columns: ["name", "value"], rows: cells });
const forAll = (check, numRuns) => fc.assert(fc.property(rows, check), { seed: 6, numRuns });

describe("CSV", () => {
  it.each([",", ";", "\t"])("reads back with the separator %j, and holds no formula", (sep) => {
    forAll((cells) => {
      const read = parse(frameOf(cells).toCSV({ sep, header: false }), { delimiter: sep });
      for (const [name] of read) expect(name).not.toMatch(/^\s*[=+\-@]/);
      const unguarded = (name) => name.replace(/^'(?=['\s]*[=+\-@])/, "");
      expect(read.map(([name, value]) => [unguarded(name), Number(value)])).toEqual(cells);
    }, 100);
  });

  it("guards headers, and leaves negative numbers alone", () => {
    expect(toFrame({ columns: ["=a"], rows: [[-5], [Number.NaN]] }).toCSV()).toBe('\'=a\n-5\n""\n');
  });

  it("marks a file with accents as UTF-8", () => {
    expect(readFileSync(frameOf([["é", 1]]).save(path("a.csv")), "utf8")).toBe("\uFEFFname,value\né,1\n");
    frameOf([["e", 1]]).toCSV({ filePath: path("plain") });
    expect(readFileSync(path("plain.csv"), "utf8")).toBe("name,value\ne,1\n");
  });
});

describe("Excel", () => {
  it("reads back, with text as text", () => {
    forAll((cells) => {
      frameOf(cells).toExcel({ filePath: path("a.xlsx"), sheetName: "Plan" });
      const sheet = xlsx.read(readFileSync(path("a.xlsx")), { dense: true }).Sheets.Plan["!data"].slice(1);
      expect(sheet.map((row) => row.map(({ t, f }) => f ?? t))).toEqual(cells.map(() => ["s", "n"]));
      // The reader joins CR LF into one line end, as XML does.
      const lineEnds = ([name, value]) => [name.replace(/\r+\n/g, "\n"), value];
      expect(sheet.map((row) => lineEnds(row.map(({ v }) => v)))).toEqual(cells.map(lineEnds));
    }, 15);
  });

  it("refuses what a workbook cannot hold", () => {
    expect(() => frameOf([["x".repeat(40_000), 1]]).save(path("b.xlsx"))).toThrow(/32767 characters/);
    expect(() => frameOf([["x", 1]]).toExcel({ filePath: path("b"), sheetName: "a/b" })).toThrow(/"a\/b"/);
    expect(readdirSync(path())).not.toContain("b.xlsx");
  });
});

describe("LaTeX and Markdown", () => {
  it("writes a booktabs table", () => {
    const frame = toFrame({
      columns: ["loss %", "p", "r"],
      rows: [
        ["[A_1] & $\\~^#{}--", 5, 2.5],
        ["b", 6, Infinity],
      ],
    });
    expect(frame.toLaTeX({ digits: 2 })).toBe(String.raw`\begin{tabular}{lrr}
\toprule
loss \% & p & r \\
\midrule
{}[A\_1] \& \$\textbackslash{}\textasciitilde{}\textasciicircum{}\#\{\}-{}- & 5 & 2.50 \\
b & 6 & $\infty$ \\
\bottomrule
\end{tabular}
`);
  });

  it("renders each Markdown cell as its own text", () => {
    const ENTITIES = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"', "&#39;": "'" };
    const squeezed = (name) => name.replace(/\s+/g, " ").trim();
    forAll((cells) => {
      const shown = [...marked.parse(frameOf(cells).toMarkdown()).matchAll(/<td>(.*)<\/td>/g)].map(
        ([, html]) => html,
      );
      expect(shown.join("")).not.toContain("<");
      const texts = shown.map((html) => html.replace(/&#?\w+;/g, (entity) => ENTITIES[entity]));
      expect(texts.map(squeezed)).toEqual(cells.map(([name]) => squeezed(name)));
    }, 200);
  });
});

describe("save", () => {
  it("chooses the format by the file's name", () => {
    const frame = frameOf([["a", Infinity]]);
    const saved = (name) => readFileSync(frame.save(path(name)), "utf8");
    expect(saved("deep/t.TSV")).toBe("name\tvalue\na\tInfinity\n");
    expect(saved("t.json")).toBe('[{"name":"a","value":"Infinity"}]');
    expect(saved("t.md")).toBe(frame.toMarkdown());
    expect(saved("t.tex")).toBe(frame.toLaTeX());
    expect(() => frame.save(path("t.pdf"))).toThrow(/ending in .csv, .tsv, .xlsx/);
    expect(() => frame.save(path("t.md/under-a-file.csv"))).toThrow(/Cannot write/);
  });
});
