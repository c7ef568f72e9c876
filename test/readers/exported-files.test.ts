import { join } from "node:path";
import { expect, it } from "vitest";
import { fromPoints, load } from "../../src/index";
import { folder } from "./support";

const IDS = ["007", "=1+1", "'-x", "@home", "__proto__", "</script>", 'a "b", c', "two\nlines", "Łódź"];
const ROWS = IDS.map((id, row) => ({
  id,
  name: `+${id}`,
  lat: row / 7,
  lon: -row - 1.234,
  demand: 1000 * row,
  capacity: 1.234,
  cost: 1e-7,
}));

it.each(["csv", "tsv", "xlsx", "json"])(
  "loads an instance's own table back from %s",
  (ending) => {
    const table = fromPoints(ROWS).table();
    const loaded = load(table.save(join(folder, `table.${ending}`))).table();
    expect([loaded.columns, loaded.values]).toEqual([table.columns, table.values]);
    expect(loaded.values.map(([id]) => id)).toEqual(IDS);
  },
  60_000,
);
