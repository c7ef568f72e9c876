import { expect } from "vitest";
import { head, withMetric } from "../../../src/instance/transform";
import { VARIANTS } from "../../../src/problems/registry";
import { loadInstance } from "../../../src/readers/load";
import { solve } from "../../../src/solve/solve";
import { bestKnown, itWithData } from "../../support/public-data";

const NAMES = {
  pnext: "nextCenter",
  "alpha-closest": "alphaClosest",
  "alpha-neighbor-median": "alphaNeighborMedian",
};

/** Solves every published case of a variant that is named as `instance_n_p`. */
async function* solved(variant, names, optionsOf = () => ({})) {
  const rows = bestKnown({ variant }).filter(({ instance, n, p }) => names.includes(`${instance}_${n}_${p}`));
  expect(rows.length).toBeGreaterThanOrEqual(names.length);
  for (const row of rows) {
    const whole = loadInstance(row.instance);
    const instance = row.distance === "euclid-real" ? withMetric(whole, "euclidean") : head(whole, row.n);
    const alpha = /alpha=(\d+)/.exec(row.params);
    const spec = VARIANTS[NAMES[variant]].define(instance, { p: row.p, ...(alpha && { alpha: +alpha[1] }) });
    yield { row, outcome: await solve(instance, spec, { threads: 1, ...optionsOf(row) }) };
  }
}

for (const [variant, names] of [
  // The first two change if ties are broken pessimistically.
  ["pnext", ["pmed2_10_5", "pmed5_20_5", "pmed1_50_10", "pmed3_70_10", "pmed2_100_10", "pmed19_400_80"]],
  ["alpha-closest", ["att48_48_30", "ch150_150_70", "pmed1_100_5", "pmed10_200_67"]],
  ["alpha-neighbor-median", ["pmed1_100_10", "pmed2_100_10", "pmed2_100_20", "pmed9_200_20"]],
]) {
  itWithData(`proves published optima of ${variant}`, async () => {
    for await (const { row, outcome } of solved(variant, names)) {
      expect(outcome.status, row.instance).toBe("optimal");
      expect(Math.abs(outcome.objective - row.value), row.instance).toBeLessThan(0.011);
    }
  });
}

for (const [variant, names] of [
  ["pnext", ["pmed6_200_30", "pmed16_350_40", "pmed21_450_50", "pmed8_150_20", "pmed35_800_5"]],
  ["alpha-closest", ["att48_48_10", "pmed19_400_80", "pmed40_900_90", "rat195_195_30", "pr439_439_20"]],
  ["alpha-neighbor-median", ["pmed22_500_20"]],
]) {
  itWithData(`reaches hard published values of ${variant} by search alone`, async () => {
    const optionsOf = ({ value }) => ({ method: "search", target: value + 0.011, iterations: 200_000 });
    for await (const { row, outcome } of solved(variant, names, optionsOf)) {
      expect(outcome.objective, row.instance).toBeLessThanOrEqual(row.value + 0.011);
    }
  });
}
