// Writes instances/best-known.json from bench/best-known.csv, with the fingerprints of the data in PCENTER_DATA.
import { readFileSync, writeFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { nearestOptimumOf } from "../bench/support/incomparable.mjs";
import { caseOf } from "../bench/support/records.mjs";
import { load } from "../dist/index.mjs";

const SOURCES = {
  "albareda-2010-capacitated": "Albareda-Sambola, Díaz and Fernández 2010",
  "ales-2018-pcenter-compact": "Ales and Elloumi 2018",
  "calik-2013-pcenter-double-bound": "Calik and Tansel 2013",
  "chagas-2023-alpha-neighbor-parallel-vns": "Chagas et al. 2023",
  "contardo-2019-as-quoted-by-gaar": "Contardo et al. 2019, in Gaar and Sinnl 2022",
  "elloumi-2004-pcenter-formulation": "Elloumi, Labbé and Pochet 2004",
  "gaar-2022-pcenter-projection": "Gaar and Sinnl 2022",
  "gaar-2023-alpha-neighbor-exact": "Gaar and Sinnl 2023",
  "gaar-alpha-closest": "Gaar, Joosten and Sinnl",
  "londe-2021-pnext-brkga": "Londe, Andrade and Pessoa 2021",
  "marin-2024-pcenter-equivalent": "Marín 2024",
  "mladenovic-2003-pcenter-ts-vns": "Mladenović et al. 2003",
  "mousavi-2023-flat-subspaces": "Mousavi 2023",
  "ristic-2024-pnext-exact": "Ristić et al. 2024",
  "smartlab-challenge-2020": "SmartLab Challenge 2020",
  "zhang-2020-pcenter-vwts": "Zhang et al. 2020",
  "zhang-2022-pnext-wts": "Zhang et al. 2022",
  "zhang-alpha-neighbor-wfls": "Zhang, Lü, Ding and Su",
};

const instances = new Map();

/** The fingerprint is left out where the data is not on disk. */
function describe(name, n, metric) {
  try {
    const whole = load(name);
    const measured = metric.startsWith("euclidean") ? whole.metric(metric) : whole;
    const { fingerprint } = n < whole.clientCount ? measured.head(n) : measured;
    return { name: whole.name, n, metric, fingerprint, values: [] };
  } catch (error) {
    console.warn(error.message);
    return { name, n, metric, values: [] };
  }
}

const table = readFileSync(new URL("../bench/best-known.csv", import.meta.url));
for (const row of parse(table, { columns: true })) {
  const { variant, instance, n, metric, p, alpha } = caseOf(row);
  const nearest = nearestOptimumOf(row);
  const place = [instance, Number(n), metric];
  if (!instances.has(String(place))) instances.set(String(place), describe(...place));
  instances.get(String(place)).values.push({
    variant,
    p: Number(p),
    alpha,
    value: nearest ?? Number(row.value),
    lowerBound: nearest ?? (row.lower_bound ? Number(row.lower_bound) : undefined),
    proved: row.proven === "true",
    source: nearest ? `${SOURCES[row.source]}, whose ${row.value} fits rounding up` : SOURCES[row.source],
  });
}
const lines = [...instances.values()].map((entry) => JSON.stringify(entry));
writeFileSync(
  new URL("../instances/best-known.json", import.meta.url),
  `{"version":1,"instances":[\n${lines.join(",\n")}\n]}\n`,
);
