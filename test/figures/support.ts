import { evaluate } from "../../src/problems/evaluate";
import { VARIANTS } from "../../src/problems/registry";
import { instanceFromPoints } from "../../src/readers/from-points";
import { Distances } from "../../src/space/distances";

/** The arguments of a plan figure for a given plan, so that no test here depends on a solver. */
export function posed(instance, variant, parameters, plan, changes = {}) {
  const spec = VARIANTS[variant].define(instance, parameters);
  const objective = plan ? evaluate(new Distances(instance.geometry), spec, plan) : Infinity;
  const outcome = {
    plan,
    objective,
    lowerBound: objective,
    status: "optimal",
    seconds: 1,
    history: [],
    settings: { method: "auto" },
    ...changes,
  };
  return [instance, spec, outcome];
}

export function classic(instance, centers, changes = {}) {
  return posed(instance, "center", { p: centers.length }, { centers }, changes);
}

/** Places a, b, c, d, e at 0, 1, 4, 10 and 12 along a line. */
export const row = instanceFromPoints(
  [0, 1, 4, 10, 12].map((x, at) => ({ id: "abcde"[at], x, y: 0, demand: 2, capacity: [4, 4, 4, 6, 6][at] })),
);

export const cities = instanceFromPoints([
  { id: "Denver", lat: 39.74, lon: -104.98 },
  { id: "Boise", lat: 43.61, lon: -116.2 },
  { id: "Austin", lat: 30.27, lon: -97.74 },
  { id: "Albany", lat: 42.65, lon: -73.76 },
]);

export function tracesNamed(figure, start) {
  return figure.data.filter((trace) => trace.name?.startsWith(start));
}

/** The separate lines of a trace, as lists of [x, y]. */
export function linesOf(trace) {
  const lines = [[]];
  (trace.x ?? trace.lon).forEach((x, at) => {
    if (x === null) lines.push([]);
    else lines.at(-1).push([x, (trace.y ?? trace.lat)[at]]);
  });
  return lines.filter((line) => line.length > 0);
}

/** The lines of a trace on `row`, such as "0>1". */
export function legsOf(trace) {
  return linesOf(trace).map((line) => line.map(([x]) => x).join(">"));
}
