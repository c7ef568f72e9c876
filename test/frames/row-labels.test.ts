import { expect, it } from "vitest";
import { concat, DataFrame, merge, Series } from "../../src/frames/data-frame";

const make = () =>
  new DataFrame([
    { center: 7, far: 3 },
    { center: 0, far: 1 },
    { center: 1, far: 2 },
  ]);

it("writes numeric labels, also after further steps", () => {
  const counts = new Series([7, 0, 7, 1, 7, 1]).valueCounts();
  expect(counts.toCSV({ header: false })).toBe("0,1\n1,2\n7,3\n");
  expect(counts.head(2).toCSV({ header: false })).toBe("0,1\n1,2\n");
  expect(counts.sortValues({ ascending: false }).head(1).toCSV({ header: false })).toBe("7,3\n");
  const indexed = make().setIndex({ column: "center", drop: true });
  expect(indexed.sortValues("far").toCSV()).toBe(",far\n0,1\n1,2\n7,3\n");
  expect(indexed.far.toMarkdown()).toContain("| 7 | 3 |");
  const inPlace = make();
  inPlace.setIndex({ column: "center", drop: true, inplace: true });
  expect(inPlace.toCSV()).toBe(indexed.toCSV());
  expect(new DataFrame([[1]], { columns: ["a"], index: [2024] }).toCSV()).toBe(",a\n2024,1\n");
});

it("writes no row numbers, however the rows were sorted, chosen or joined", () => {
  const sorted = make();
  sorted.sortValues("far", { inplace: true });
  for (const frame of [
    sorted,
    make().sortValues("far").tail(2),
    make().query([false, true, true]),
    make()
      .iloc({ rows: [2] })
      .copy(),
    make().setIndex({ column: "center" }).resetIndex(),
    make().groupby(["center"]).col(["far"]).sum().rename({ far_sum: "far" }),
    concat({ dfList: [make(), make()], axis: 0 }),
  ]) {
    expect(frame.toCSV()).toMatch(/^center,far\n/);
  }
  expect(sorted.far.add(1).sortValues().toCSV({ header: false })).toBe("2\n3\n4\n");
});

it("counts ids as they are written", () => {
  const counts = new Series(["007", "7", "12 High St", "12 Low St", "007", "__proto__"]).valueCounts();
  expect(counts.toCSV({ header: false })).toBe("7,1\n007,2\n12 High St,1\n12 Low St,1\n__proto__,1\n");
  expect(new Series([1.5, 1.25]).valueCounts().index).toEqual([1.5, 1.25]);
  expect(counts).toBeInstanceOf(Series);
});

it("merges and concatenates, and leaves the frames as they were", () => {
  const [left, right] = [make(), new DataFrame([{ center: 7, town: "Ely" }])];
  expect(merge({ left, right, on: ["center"], how: "inner" }).toCSV()).toBe("center,far,town\n7,3,Ely\n");
  expect(() => merge({ left, right, on: ["centre"], how: "inner" })).toThrow('both frames have ("center")');
  expect(concat({ dfList: [left, right], axis: 0 }).shape).toEqual([4, 3]);
  expect(left.far.values).toEqual([3, 1, 2]);
});
