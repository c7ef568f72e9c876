import { code, range, sum } from "./dice.mjs";

/*
 * A kind of distance draws `clients` × `sites` places, and gives the `table` from client to site, the `legs`
 * between sites where they exist, and the `source` of the instance with some columns of amounts.
 */

const SCALES = [1, 1, 1, 1, 0.1, 1e-10, 1e-5, 1e7, 1e13];

/** A way to draw lengths or coordinates. */
function lengths(dice, size) {
  const scale = dice.pick(SCALES);
  const hair = dice.pick([1e-5, 1e-7, 1e-9, 1e-13]);
  const draw = dice.pick([
    () => dice.between(0, size),
    () => dice.between(0, 30 * size),
    () => dice.between(0, 99999) / 1000,
    () => dice.between(1, size) * (1 + hair * dice.between(0, 20)),
    () => Number((10 ** (9 * dice.fraction() - 4)).toPrecision(3)),
  ]);
  return () => scale * draw();
}

const tableOf = (from, to, measure) => from.map((one) => to.map((other) => measure(one, other)));

function withColumns(places, columns, names) {
  const given = names.filter((name) => columns[name]);
  return places.map((place, at) => ({
    ...place,
    ...Object.fromEntries(given.map((name) => [name, columns[name][at]])),
  }));
}

function pointsSource(from, to, columns, metric) {
  const [ofClients, ofSites] = [["demand"], ["capacity", "cost"]];
  const rows = withColumns(from, columns, from === to ? [...ofClients, ...ofSites] : ofClients);
  const sites = from === to ? undefined : withColumns(to, columns, ofSites);
  return `fromPoints(${code(rows)}, ${code({ sites, metric })})`;
}

function points(place, metric, measure, { clients, sites, separate }) {
  const from = range(clients).map(place);
  const to = separate ? range(sites).map(place) : from;
  return {
    table: tableOf(from, to, measure),
    legs: tableOf(to, to, measure),
    source: (columns) => pointsSource(from, to, columns, metric),
  };
}

const straight = (a, b) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
const PLANE_METRICS = {
  euclidean: straight,
  "euclidean-rounded": (a, b) => Math.round(straight(a, b)),
  manhattan: (a, b) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y),
};

function greatCircle(a, b) {
  const { sin, cos, atan2, hypot, PI } = Math;
  const [from, to, turn] = [a.lat, b.lat, b.lon - a.lon].map((degrees) => (degrees * PI) / 180);
  const across = hypot(cos(to) * sin(turn), cos(from) * sin(to) - sin(from) * cos(to) * cos(turn));
  return 6371.0088 * atan2(across, sin(from) * sin(to) + cos(from) * cos(to) * cos(turn));
}

/** A random tree with further edges, a few of them missing, and its shortest paths by Floyd's algorithm. */
function network(dice, count, directed) {
  const length = lengths(dice, 6);
  const tree = range(count - 1).map((at) => [at + 1, dice.between(Math.max(0, at - 9), at)]);
  const back = directed ? tree.filter(() => dice.chance(1 - 0.3 / count)).map(([a, b]) => [b, a]) : [];
  const more = range(dice.between(0, count)).map(() => [
    dice.between(0, count - 1),
    dice.between(0, count - 1),
  ]);
  const pairs = [...tree.filter((_, at) => at === 0 || dice.chance(1 - 0.3 / count)), ...back, ...more];
  const byKey = new Map(
    pairs.map(([a, b]) => [String(directed || a < b ? [a, b] : [b, a]), [a, b, length()]]),
  );
  const edges = [...byKey.values()].filter(([a, b]) => a !== b);
  const table = tableOf(range(count), range(count), (a, b) => (a === b ? 0 : Infinity));
  for (const [a, b, way] of edges) {
    table[a][b] = way;
    if (!directed) table[b][a] = way;
  }
  for (const via of range(count)) {
    for (const row of table)
      for (let to = 0; to < count; to++) row[to] = Math.min(row[to], row[via] + table[via][to]);
  }
  // A network may round its lengths to a tiny share of their total.
  const noise = 1e-14 * sum(edges.map(([, , way]) => way));
  return { table, edges, noise, triples: edges.map(([a, b, way]) => [a + 1, b + 1, way]) };
}

function graph(dice, { clients }, directed) {
  const { table, edges, triples, noise } = network(dice, clients, directed);
  const ids = range(clients).map((at) => at + 1);
  const source = (columns) => `fromGraph(${code(triples)}, ${code({ ids, directed, ...columns })})`;
  return { table, legs: table, noise, edges: directed ? undefined : edges, source };
}

/** Points beside the vertices of a network, with the ways to the sites or, reversed, from them. */
function streets(dice, { clients, sites, separate }) {
  const count = dice.between(2, clients + 5);
  const [directed, reversed] = [dice.chance(0.5), dice.chance(0.5)];
  const { table, triples, noise } = network(dice, count, directed);
  const nodes = range(count).map((vertex) => ({ id: vertex + 1, x: 10 * vertex, y: 10 * (vertex % 3) }));
  const place = () => {
    const { x, y } = dice.pick(nodes);
    return { x: x + dice.between(-2, 2), y };
  };
  const way = (...ends) => {
    const [from, to] = ends.map(({ x }) => Math.abs(Math.round(x / 10)));
    return reversed ? table[to][from] : table[from][to];
  };
  const { source, ...tables } = points(place, undefined, way, { clients, sites, separate });
  const moved = `.along(fromGraph(${code(triples)}, ${code({ nodes, directed })}))${reversed ? ".reversed()" : ""}`;
  return { ...tables, noise, source: (columns) => source(columns) + moved };
}

export const SPACES = {
  plane: {
    separable: true,
    draw(dice, size) {
      const coordinate = lengths(dice, Math.ceil(2 * Math.sqrt(size.clients)));
      const flat = dice.chance(0.2);
      const metric = dice.pick(["euclidean", ...Object.keys(PLANE_METRICS)]);
      return points(
        () => ({ x: coordinate(), y: flat ? 0 : coordinate() }),
        metric,
        PLANE_METRICS[metric],
        size,
      );
    },
  },
  sphere: {
    separable: true,
    draw(dice, size) {
      const place = dice.pick([
        () => ({ lat: dice.between(-900, 900) / 10, lon: dice.between(-1800, 1800) / 10 }),
        () => ({ lat: 30 * dice.between(-3, 3), lon: 45 * dice.between(-4, 4) }),
        () => ({ lat: dice.between(860, 900) / 10, lon: dice.pick([-1, 1]) * dice.between(170, 180) }),
        () => ({ lat: 47 + dice.between(0, 999) / 1e3, lon: 8 + dice.between(0, 999) / 1e3 }),
      ]);
      return { ...points(place, "great-circle-km", greatCircle, size), noise: 1e-3 };
    },
  },
  matrix: {
    separable: true,
    draw(dice, { clients, sites, separate }) {
      const length = lengths(dice, 6);
      const [gaps, zeros, symmetric] = [dice.pick([0, 0, 0.1, 0.4]), dice.chance(0.8), dice.chance(0.4)];
      const table = tableOf(range(clients), range(sites), () => (dice.chance(gaps) ? Infinity : length()));
      for (const at of separate ? [] : range(clients)) {
        table[at][at] = zeros ? 0 : length();
        for (const other of symmetric ? range(at) : []) table[at][other] = table[other][at];
      }
      const source = (columns) => `fromMatrix(${code(table)}, ${code(columns)})`;
      return { table, legs: separate ? undefined : table, source };
    },
  },
  streets: { separable: true, needs: "along", draw: streets },
  graph: { draw: (dice, size) => graph(dice, size, false) },
  oneWay: { draw: (dice, size) => graph(dice, size, true) },
};
