import { range } from "../../src/common/numbers";

/** Long roads with side streets, rings, islands, one-way streets and edges of length 0: each pair once, by position. */
export function randomStreets(random, count, directed) {
  const edges = new Map();
  const add = (from, to) => {
    const key = directed || from < to ? `${from} ${to}` : `${to} ${from}`;
    if (from !== to) edges.set(key, [from, to, random.below(6)]);
  };
  const join = (from, to) => {
    add(from, to);
    if (directed && random.below(6) > 0) add(to, from);
  };
  const mainland = count - 8;
  for (let vertex = 1; vertex < mainland; vertex++)
    join(random.below(4) ? vertex - 1 : random.below(vertex), vertex);
  for (const _ of range(count >> 3)) join(random.below(mainland), random.below(mainland));
  for (const step of range(6)) join(mainland + step, mainland + ((step + 1) % 6));
  return [...edges.values()];
}

export function floydWarshall(edges, count, directed) {
  const table = range(count).map((from) => range(count).map((to) => (from === to ? 0 : Infinity)));
  for (const [from, to, length] of edges) {
    table[from][to] = Math.min(table[from][to], length);
    if (!directed) table[to][from] = table[from][to];
  }
  for (const via of range(count)) {
    for (const row of table)
      for (let to = 0; to < count; to++) row[to] = Math.min(row[to], row[via] + table[via][to]);
  }
  return table;
}
