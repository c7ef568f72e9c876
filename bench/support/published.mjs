import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { load } from "../../dist/index.js";

/** Published real values have two decimals. */
export const TOLERANCE = 0.011;

export const besideData = (path) => join(process.env.PCENTER_DATA, "..", path);

/** The rows of best-known.csv, or of a paper's own table, that pass the filter. */
export function publishedCases(filter, table = "best-known.csv") {
  return parse(readFileSync(besideData(table)), { columns: true })
    .map((row) => ({
      ...row,
      key: `${row.instance} n=${row.n} p=${row.p} ${row.params}`.trim(),
      n: Number(row.n),
      p: Number(row.p),
      value: row.value === "" ? undefined : Number(row.value),
      proven: row.proven === "true",
    }))
    .filter(filter);
}

/** The instance of a published case, with that case's size and distances. */
export function instanceOf({ instance, n, distance }) {
  const whole = load(instance.replace("-modif-2500", ""));
  const metric = { "euclid-real": "euclidean", "euclid-round": "euclidean-rounded" }[distance];
  const measured = metric ? whole.metric(metric) : whole;
  return n < measured.clientCount ? measured.head(n) : measured;
}
