import { least, most, range } from "../dice.mjs";

/**
 * The largest regret, over the scenarios in which one client has its high demand and its high distances to the
 * sites that may serve it (Duran-Mateluna et al. 2023, Theorem 1). `rivals` are all plans.
 */
export function regret({ box, clients, parameters }, { centers, assignment }, rivals) {
  const times = (demand, length) => (length < Infinity ? demand * length : length);
  const worst = (client, slowed) => {
    const cost = (at, site) =>
      times(
        box.demand[at === client ? "high" : "low"][at],
        box.distance[at === client && slowed.includes(site) ? "high" : "low"][at][site],
      );
    const costs = box.distance.low.map((row, at) => row.map((_, site) => cost(at, site)));
    const radius = (sites) => most(costs.map((row) => least(sites.map((site) => row[site]))));
    const own = least(slowed.map((site) => costs[client][site]));
    return own < Infinity ? own - least(rivals.map((rival) => radius(rival.centers))) : own;
  };
  const ofClient = (client) => {
    if (parameters.stages === 2) return worst(client, centers);
    return least((assignment ? [assignment[client]] : centers).map((site) => worst(client, [site])));
  };
  return most(range(clients).map(ofClient));
}
