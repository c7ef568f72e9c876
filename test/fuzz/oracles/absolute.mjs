import { least, range } from "../dice.mjs";

export function edgePointLengths({ table, edges }, client, points) {
  return points.map(({ from, to, offset }) => {
    const [, , length] = edges.find(([a, b]) => (a === from && b === to) || (a === to && b === from));
    return Math.min(table[client][from] + offset, table[client][to] + (length - offset));
  });
}

/** Splits the clients into p groups in every way. A group's best center is a vertex, or balances two clients. */
export function absoluteOptimum(trial) {
  const { table, edges, clients, open, free, forbidden, parameters } = trial;
  const weights = trial.weights ?? range(clients).map(() => 1);
  const usable = edges.filter(([a, b]) => !forbidden.includes(a) && !forbidden.includes(b));
  const points = usable.flatMap(([from, to, length]) =>
    range(clients * clients).flatMap((pair) => {
      const [one, other] = [pair % clients, Math.floor(pair / clients)];
      const pull = weights[other] * (table[other][to] + length) - weights[one] * table[one][from];
      const offset = pull / (weights[one] + weights[other]);
      return offset > 0 && offset < length ? [{ from, to, offset }] : [];
    }),
  );
  const costs = range(clients).map((client) =>
    [...free.map((site) => table[client][site]), ...edgePointLengths(trial, client, points)].map((length) =>
      length < Infinity ? weights[client] * length : length,
    ),
  );
  const groups = range(2 ** clients);
  const members = (group) => range(clients).filter((client) => (group >> client) & 1);
  const radius = (group, costOf) => Math.max(0, ...members(group).map(costOf));
  const alone = groups.map((group) =>
    least(costs[0].map((_, spot) => radius(group, (client) => costs[client][spot]))),
  );
  let best = groups.map((group) =>
    radius(group, (client) => least(open.map((site) => trial.costs[client][site]))),
  );
  for (const _ of range(parameters.p - open.length)) {
    const before = best;
    best = groups.map((group) =>
      least(
        groups
          .filter((part) => (part & group) === part)
          .map((part) => Math.max(part && alone[part], before[group ^ part])),
      ),
    );
  }
  return best.at(-1);
}
