import { once } from "node:events";
import { createServer } from "node:http";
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
    warnings: [],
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

/** Places around Zurich, a few kilometres apart. */
export const town = instanceFromPoints([
  { id: "Altstetten", lat: 47.39, lon: 8.49 },
  { id: "Enge", lat: 47.36, lon: 8.53 },
  { id: "Oerlikon", lat: 47.41, lon: 8.55 },
  { id: "Witikon", lat: 47.36, lon: 8.59 },
]);

/** A front against p with the given plans. */
export function frontOf(instance, plans, problem = (plan) => classic(instance, plan)) {
  const points = plans.map((plan, at) => {
    const [, spec, outcome] = problem(plan);
    return { against: at + 1, objective: outcome.objective, proved: true, spec, outcome };
  });
  return { spec: points.at(-1).spec, against: "p", points, complete: true };
}

/** Tiles on loopback, each one red pixel. Addresses under /missing are not found. */
export async function tileServer() {
  const asked = [];
  const server = createServer(({ url }, reply) => {
    asked.push(url);
    reply.writeHead(url.startsWith("/missing") ? 404 : 200, {
      "content-type": "image/svg+xml",
      "access-control-allow-origin": "*",
    });
    reply.end(
      '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"><path d="M0 0h1v1H0" fill="red"/></svg>',
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { origin: `http://127.0.0.1:${server.address().port}`, asked, close: () => server.close() };
}
