import { expect } from "vitest";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { loadMilpSolver } from "../../../src/engines/milp/highs";
import { faultOf } from "../../../src/problems/constraints";
import { evaluate } from "../../../src/problems/evaluate";
import { Run } from "../../../src/runtime/run";
import { Distances } from "../../../src/space/distances";
import { restrict } from "../../../src/space/restrict";
import { FLAVOURS, randomInstance } from "../../support/random-instances";
import { randomStreets } from "../../support/streets";

const SIZE = 10;

function withSpace(seed, space) {
  const instance = randomInstance(seed, "real", SIZE);
  return { ...instance, geometry: { ...instance.geometry, space, weighted: seed % 3 === 0 } };
}

function onPoints(seed, metric, span) {
  const random = new Random(seed, 3);
  const [x, y] = [2, 1].map((width) =>
    Float64Array.from(range(SIZE), () => width * span * (random.fraction() - 0.5)),
  );
  return withSpace(seed, { kind: "points", metric, clientX: x, clientY: y, siteX: x, siteY: y });
}

function onStreets(seed, directed) {
  const random = new Random(seed, 3);
  const edges = randomStreets(random, 28, directed);
  const [from, to] = [0, 1].map((end) => Int32Array.from(edges, (edge) => edge[end]));
  const graph = { vertexCount: 28, from, to, length: Float64Array.from(edges, (edge) => edge[2]) };
  // The vertices from 20 on are islands.
  const vertices = Int32Array.from(random.shuffle(range(seed % 4 ? 20 : 24)).slice(0, SIZE));
  const places = { clientVertex: vertices, siteVertex: vertices };
  return withSpace(seed, { kind: "network", metric: "shortest-path", graph, directed, ...places });
}

function apart(instance) {
  const geometry = restrict(instance.geometry, range(7), range(SIZE).slice(3));
  return { ...instance, clients: { count: 7 }, sites: { count: 7 }, geometry };
}

const KINDS = [
  ...FLAVOURS.map((flavour) => (seed) => randomInstance(seed, flavour)),
  (seed) => onPoints(seed, "great-circle-km", 180),
  (seed) => onPoints(seed, "euclidean-rounded", 4),
  (seed) => onStreets(seed, false),
  (seed) => onStreets(seed, true),
  (seed) => apart(onPoints(seed, "euclidean", 1e-6)),
  (seed) => apart(onStreets(seed, true)),
  (seed) => onPoints(seed, "euclidean", 1e9),
];

/** Small problems in every kind of space, some with an open and a forbidden site. */
export function* smallProblems(count, variant, parametersOf, suits = () => true) {
  for (const seed of range(count)) {
    const instance = KINDS[seed % KINDS.length](seed);
    if (!suits(instance.geometry)) continue;
    const random = new Random(seed, 5);
    const spec = variant.define(instance, parametersOf(random));
    const [open, forbidden] = random.shuffle(range(instance.sites.count));
    const constrained = random.below(3) === 0 && spec.p < instance.sites.count;
    yield { seed, instance, spec: constrained ? { ...spec, open: [open], forbidden: [forbidden] } : spec };
  }
}

/** Runs a solver's search and then its proof on this thread, and checks all their news against the optimum. */
export async function runChecked(solver, { seed, instance, spec }, optimum, effort = 300_000) {
  await loadMilpSolver();
  const { geometry } = instance;
  const label = `seed ${seed} ${JSON.stringify(spec)}`;
  const send = (news) => {
    if (news.kind === "infeasible") expect(optimum, label).toBe(Infinity);
    if (news.kind === "bound") expect(news.bound, label).toBeLessThanOrEqual(optimum * (1 + 1e-11));
    if (news.kind !== "plan") return;
    expect(faultOf(instance, spec, news.plan), label).toBeUndefined();
    expect(news.objective, label).toBe(evaluate(new Distances(geometry), spec, news.plan));
  };
  const settings = {
    geometry,
    spec,
    seed,
    thread: 0,
    threadCount: 1,
    target: -1,
    iterations: 30,
    parameters: {},
  };
  const run = new Run(settings, { send, stopped: () => false, receive() {}, wait() {} });
  for (const task of [solver.search(run), solver.prove(run)]) {
    let left = effort;
    for (const spent of task) {
      left -= Math.max(spent, 20);
      if (left < 0 || run.isOver()) break;
    }
  }
  return run;
}
