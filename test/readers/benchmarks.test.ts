import { expect, it } from "vitest";
import { LimitError } from "../../src/common/errors";
import { columnsOf, matrixOf, read } from "./support";

const text = (content, options?) => read(content, options, "data.txt");
const points = (type, body, dimension = 2) =>
  `NAME: t\nDIMENSION : ${dimension}\nEDGE_WEIGHT_TYPE: ${type}\nNODE_COORD_SECTION\n${body}`;

it.each([
  ["EUC_2D", 14],
  ["CEIL_2D", 15],
  ["ATT", 5],
])("follows TSPLIB's rule %s", (type, distance) => {
  expect(matrixOf(text(points(type, "1 0 0\n2 1.0e+01 10\nEOF\n")))[0][1]).toBe(distance);
});

it("puts GEO points on the map in decimal degrees", () => {
  const { x, y } = columnsOf(text(points("GEO", "1 38.30 -20.45\n2 0 0")));
  expect([x[0], y[0]]).toEqual([expect.closeTo(-20.75, 9), expect.closeTo(38.5, 9)]);
});

it.each([
  ["FULL_MATRIX", "9999 1 2 3 1 9999 4 5\n2 4 9999 6 3 5 6 9999"],
  ["UPPER_ROW", "1 2 3\n4 5\n6"],
  ["LOWER_COL", "1 2 3 4 5 6"],
  ["LOWER_ROW", "1 2 4 3 5 6"],
  ["UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0"],
  ["LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0"],
])("reads the weights of %s", (format, weights) => {
  const header = `DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${format}\nEDGE_WEIGHT_SECTION\n`;
  expect(matrixOf(text(header + weights)).join(" ")).toBe("0,1,2,3 1,0,4,5 2,4,0,6 3,5,6,0");
});

it("lets the last of a repeated pmed edge win, in either direction", () => {
  const instance = text(" 3 3 2\n 1 2 5\n 2 3 1\n 2 1 9\n");
  expect([instance.p, matrixOf(instance)[0], instance.geometry.graph.from.length]).toEqual([
    2,
    [0, 9, 10],
    2,
  ]);
});

it("tells four SJC points from a 4 × 4 matrix", () => {
  const rows = "0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0\n";
  expect(columnsOf(text(`4 2\n${rows}`)).demand).toEqual([3, 5, 6, 0]);
  expect(columnsOf(text(`4 2\n${rows}1 1 1 2\n9 9 9 9`)).demand).toEqual([1, 1, 1, 2]);
  expect(columnsOf(text(`4 2\n9. 9. 9. 9.\n1. 1. 1. 2.\n${rows}`)).demand).toEqual([1, 1, 1, 2]);
});

it.each([
  [points("EUC_2D", "1 0.000 0.000\n2 1.000 1.000\n", 3), /data.txt is truncated.*line 6.*point 3 of 3/],
  [points("EUC_2D", "1 0.000 0.000\n2 1"), /line 6: expected point 2 of 2.*truncated/],
  [points("EUC_2D", "1 0 0\n2 1 NaN\n"), /line 6, column 3: the y value must be a number, not "NaN"/],
  [points("EUC_2D", "1 0 0\n1 1 1\n"), /line 6, column 1: the id 1 is repeated/],
  [points("EUC_2D", "1 0 0\n2 1 1\n3 2 2\n"), /line 7.*more data than DIMENSION/],
  [points("EUC_2D", "1 0 0\n", 4_000_000), /claims 4000000 points, but only 6 bytes follow/],
  [points("XRAY1", "1 0 0\n2 1 1\n"), /"XRAY1" is not one of EUC_2D/],
  ["3 2 1\n1 2 5\n2 4 1\n", /line 3, column 2: a vertex must be a number from 1 to 3, not "4"/],
  ["3 2 1\n1 2 5\n2 3 -1\n", /line 3, column 3: the length must be a number of at least 0, not "-1"/],
  ["3 1 1\n1 2 5\n2 3 1\n", /line 3.*follows the 1 edges/],
  ["3 900000000 1\n1 2 5\n", /claims 900000000 edges/],
  ["9000 5\n0 1 2 3 4 5 6\n", /claims 9000 × 9000 distances/],
])("names the fault in a broken benchmark file (%#)", (content, message) => {
  expect(() => text(content)).toThrow(message);
});

it("refuses a header past the limits", () => {
  expect(() => text(points("EUC_2D", "1 0 0\n", 2e9))).toThrow(LimitError);
  expect(() => text("100000 1\n0 1 2\n")).toThrow(/100,000 × 100,000.*limit is 200,000,000/);
  expect(() => text("6000000 1 1\n1 2 3\n")).toThrow(/6,000,000 points.*limit is 5,000,000/);
});
