import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const VERSION = 1;
const ABOUT = "Plans better than the cited papers";
const inInstances = (name) => fileURLToPath(new URL(`../../instances/${name}`, import.meta.url));
const RECORDS = inInstances("records.json");

const VARIANTS = {
  pcenter: "center",
  pnext: "nextCenter",
  capacitated: "capacitated",
  "alpha-closest": "alphaClosest",
  "alpha-neighbor": "alphaNeighbor",
  "alpha-neighbor-median": "alphaNeighborMedian",
};
const METRICS = {
  "euclid-real": "euclidean",
  "euclid-round": "euclidean-rounded",
  graph: "shortest-path",
  matrix: "matrix",
};

/** A row of a published table, in the library's words. */
export function caseOf({ variant, instance, n, p, params, distance }) {
  return {
    variant: VARIANTS[variant],
    instance: instance.replace("-modif-2500", ""),
    n,
    metric: METRICS[distance],
    p,
    alpha: params ? Number(params.replace("alpha=", "")) : undefined,
  };
}

export const keyOf = ({ variant, instance, n, metric, p, alpha }) =>
  `${variant} ${instance} n=${n} ${metric} p=${p}${alpha ? ` alpha=${alpha}` : ""}`;

export function readRecords(path = RECORDS) {
  const { version, records } = JSON.parse(readFileSync(path, "utf8"));
  if (version !== VERSION) throw new Error(`${path} has version ${version}, not ${VERSION}.`);
  return records;
}

export const recordOf = (wanted) => readRecords().find((record) => keyOf(record) === keyOf(wanted));

function citationOf({ variant, instance, n, metric, p, alpha }) {
  return JSON.parse(readFileSync(inInstances("best-known.json"), "utf8"))
    .instances.filter(
      (each) => each.name.toLowerCase() === instance && each.n === n && each.metric === metric,
    )
    .flatMap((each) => each.values)
    .find((each) => each.variant === variant && each.p === p && each.alpha === alpha).source;
}

/** Stores the plan of a published case, unless one as good is there. */
export function storeRecord(published, { objective, centers, assignment }, path = RECORDS) {
  const posed = caseOf(published);
  const records = new Map(readRecords(path).map((record) => [keyOf(record), record]));
  if (records.get(keyOf(posed))?.objective <= objective) return;
  const cited = { published: published.value, source: citationOf(posed) };
  records.set(keyOf(posed), { ...posed, ...cited, objective, centers, assignment });
  const lines = [...records.keys()]
    .sort(new Intl.Collator("en", { numeric: true }).compare)
    .map((key) => JSON.stringify(records.get(key)));
  const draft = `${path}.${process.pid}.part`;
  writeFileSync(draft, `{"version":${VERSION},"about":"${ABOUT}","records":[\n${lines.join(",\n")}\n]}\n`);
  renameSync(draft, path);
}
