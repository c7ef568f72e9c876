import fc from "fast-check";
import { expect, it } from "vitest";
import { fromPoints, load } from "../../src";
import { scratchFolder } from "../support/scratch-folder";

const path = scratchFolder();
const PIECES = [...`=+-@'",;<&|\\%é漢07a `, "</script>", "__proto__", "_x0041_"];
const text = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join("").trim())
  .filter((name) => name !== "");
const number = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
const point = fc.record({
  id: text,
  name: text,
  lat: number(-90, 90),
  lon: number(-180, 180),
  demand: number(0, 1e9),
});
const points = fc.uniqueArray(point, { minLength: 2, maxLength: 6, selector: ({ id }) => id });

it.each([
  ["csv", 60],
  ["tsv", 40],
  ["json", 20],
  ["xlsx", 8],
])("loads the table that it saved as %s", (extension, numRuns) => {
  const asText = (instance) => instance.table().values.map((row) => row.map(String));
  const check = (rows) => {
    const instance = fromPoints(rows);
    const loaded = load(instance.table().save(path(`points.${extension}`)), { decimal: "." });
    expect(asText(loaded)).toEqual(asText(instance));
    expect(loaded.fingerprint).toBe(instance.fingerprint);
  };
  fc.assert(fc.property(points, check), { seed: 6, numRuns });
});
