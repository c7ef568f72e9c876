import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";
import { instanceFromGraph } from "../../src/instance/from-graph";
import { absoluteCenter } from "../../src/problems/absolute-center";
import { evaluate } from "../../src/problems/evaluate";
import { Distances } from "../../src/space/distances";
import { conforms } from "../support/conformance";

function instanceOf(seed, flavour) {
  const random = new Random(seed, 99);
  const size = 5 + (seed % 4);
  const length = () => (flavour === "real" ? 10 * random.fraction() : random.below(7));
  const tree = range(size - 1).map((index) => [index + 2, 1 + random.below(index + 1), length()]);
  const chords = range(3).map((index) => [index + 1, index + 2 + random.below(size - index - 1), length()]);
  const edges = flavour === "split" ? tree.slice(2) : [...tree, ...chords];
  const demand = range(size).map(() => random.below(5));
  const pairs = new Map(edges.map((edge) => [`${edge.slice(0, 2).sort()}`, edge]));
  const instance = instanceFromGraph([...pairs.values()], {
    ids: range(size).map((index) => index + 1),
    demand,
  });
  const weighted = flavour === "weighted" || seed % 7 === 0;
  return { ...instance, name: `${flavour}-${seed}`, geometry: { ...instance.geometry, weighted } };
}

/** The vertices, and every point of an edge at which two clients from opposite ends cost the same. */
function candidates({ geometry }, { forbidden }) {
  const distances = new Distances(geometry);
  const { graph, clientCount } = geometry;
  const clients = range(clientCount);
  const edgePoints = range(graph.length.length).flatMap((edge) => {
    const [from, to, length] = [graph.from[edge], graph.to[edge], graph.length[edge]];
    if (forbidden.includes(from) || forbidden.includes(to)) return [];
    const offsets = clients.flatMap((one) =>
      clients.map((other) => {
        const weights = distances.weigh(one, 1) + distances.weigh(other, 1);
        return (
          (distances.between(other, to) + distances.weigh(other, length) - distances.between(one, from)) /
          weights
        );
      }),
    );
    return [...new Set(offsets)]
      .filter((offset) => offset > 0 && offset < length)
      .map((offset) => ({ from, to, offset }));
  });
  return [
    ...clients
      .filter((vertex) => !forbidden.includes(vertex))
      .map((vertex) => ({ centers: [vertex], edgePoints: [] })),
    ...edgePoints.map((point) => ({ centers: [], edgePoints: [point] })),
  ];
}

/** Splits the clients in every way between the open sites and the other centers, each at its group's best place. */
function optimum(instance, spec) {
  const distances = new Distances(instance.geometry);
  const clients = range(distances.clientCount);
  const costsOf = (plan) => clients.map((client) => absoluteCenter.serve(distances, spec, plan)(client).cost);
  const worstIn = (costs, group) => Math.max(0, ...costs.filter((_, client) => (group >> client) & 1));
  const places = candidates(instance, spec).map((plan) => ({ plan, costs: costsOf(plan) }));
  const groups = range(2 ** clients.length);
  const single = groups.map((group) =>
    places
      .map(({ plan, costs }) => ({ plan, radius: worstIn(costs, group) }))
      .reduce((best, other) => (other.radius < best.radius ? other : best)),
  );
  const openCosts = costsOf({ centers: spec.open });
  let best = groups.map((group) => ({ radius: worstIn(openCosts, group), parts: [] }));
  for (let count = spec.open.length; count < spec.p; count++) {
    best = groups.map((group) =>
      groups
        .filter((part) => (part & group) === part)
        .map((part) => ({
          radius: Math.max(single[part].radius, best[group ^ part].radius),
          parts: [single[part].plan, ...best[group ^ part].parts],
        }))
        .reduce((least, other) => (other.radius < least.radius ? other : least)),
    );
  }
  const { radius, parts } = best.at(-1);
  if (radius === Infinity) return { objective: Infinity };
  const edgePoints = parts.flatMap((part) => part.edgePoints);
  const allowed = clients.filter((vertex) => !spec.forbidden.includes(vertex));
  const vertices = new Set([...spec.open, ...parts.flatMap((part) => part.centers), ...allowed]);
  const plan = { centers: [...vertices].slice(0, spec.p - edgePoints.length), edgePoints };
  return { objective: evaluate(distances, spec, plan), plan };
}

conforms(absoluteCenter, (random) => ({ p: 1 + random.below(3) }), {
  flavours: ["whole", "real", "weighted", "split", "weighted"],
  instanceOf,
  optimum,
  seeds: 40,
});
