import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { DISPLAY } from "../../src/common/host";
import { range } from "../../src/common/numbers";
import { packagePath } from "../../src/common/paths";
import { DataFrame, toFrame } from "../../src/frames/data-frame";

describe("DataFrame", () => {
  it("is the class of made, returned and derived frames", () => {
    const made = new DataFrame([{ a: 1 }, { a: 3 }]);
    const returned = toFrame({ columns: ["a"], rows: [[1], [2]] });
    for (const frame of [made, returned, made.head(1), returned.sortValues("a")]) {
      expect(frame).toBeInstanceOf(DataFrame);
      expect(frame.toCSV()).toMatch(/^a\n1\n/);
    }
    expect({}).not.toBeInstanceOf(DataFrame);
  });

  it("has danfo's statistics, tensors and printing", () => {
    const frame = toFrame({
      columns: ["id", "a"],
      rows: [
        ["007", 1],
        ["008", 3],
        ["009", Number.NaN],
      ],
    });
    expect(frame.dtypes).toEqual(["string", "float32"]);
    expect(frame.describe().columns).toEqual(["a"]);
    expect(frame.head(2).describe().at("mean", "a")).toBe(2);
    expect(new DataFrame([[1, 2]]).tensor.sum().arraySync()).toBe(3);
    expect(String(frame)).toContain("007");
  });

  it("survives columns named like its own members", () => {
    const columns = ["__proto__", "values", "columns", "index", "toCSV", "constructor", "median", "$data"];
    const frame = toFrame({ columns, rows: [range(8), range(8)] });
    expect(frame.head(1).toCSV()).toBe(`${columns.join(",")}\n0,1,2,3,4,5,6,7\n`);
    expect(frame.column("values").values).toEqual([1, 1]);
    expect(frame.median.values).toEqual([6, 6]);
    expect(JSON.stringify(frame)).toContain('{"__proto__":0,"values":1');
  });

  it("ships the licences of what it bundles", () => {
    const text = readFileSync(packagePath("dist", "danfo", "LICENSES.txt"), "utf8");
    for (const part of ["danfojs-node", "mathjs", "tfjs-core", "Apache License"])
      expect(text).toContain(part);
  });
});

describe("the display of a frame", () => {
  it("cuts a long table and says its size", () => {
    const frame = toFrame({ columns: ["n", "third"], rows: range(100_000).map((n) => [n, n / 3]) });
    const html = frame[DISPLAY]()["text/html"];
    expect(html.match(/<tr>/g)).toHaveLength(18);
    for (const text of [">0.33<", ">99999<", ">33332.67<", "100000 rows × 2 columns"])
      expect(html).toContain(text);
    expect(inspect(frame)).toContain("100000 rows");
  });

  it("keeps markup, formulas and terminal codes as text", () => {
    const bundle = toFrame({ columns: ["<b>"], rows: [["</script><img src=x>"], ["$x$\u001b[2J"]] })[
      DISPLAY
    ]();
    expect(bundle["text/html"]).not.toMatch(/<b>|<img|<\/script|\$x/);
    expect(bundle["text/plain"]).not.toContain("\u001b");
  });

  it("lines up decimals, and never rounds to zero", () => {
    const rows = [
      [1.5, 1234.5678, 1],
      [2, 0.0001, 2],
    ];
    const lines = inspect(toFrame({ columns: ["a", "b", "c"], rows })).split("\n");
    expect(lines.slice(1)).toEqual(["1.5  1234.57  1", "2.0   1.0e-4  2"]);
  });

  it("shows row labels, missing numbers and empty tables", () => {
    const frame = toFrame({ columns: ["a"], rows: [[1], [Number.NaN], [Infinity]] });
    expect(inspect(frame)).toBe("  a\n  1\nn/a\n  ∞");
    expect(inspect(frame.head(1).describe())).toContain("mean");
    expect(inspect(toFrame({ columns: ["a"], rows: [] }))).toContain("0 rows × 1 column");
  });
});
