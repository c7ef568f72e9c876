import { range } from "../../src/common/numbers";
import { capacitated } from "../../src/problems/capacitated";
import { Distances } from "../../src/space/distances";
import { conforms } from "../support/conformance";
import { randomInstance } from "../support/random-instances";

/** Tries every assignment that could still improve, client by client. */
function optimum({ geometry }, { p, open, forbidden }) {
  const distances = new Distances(geometry);
  const sites = range(geometry.siteCount).filter((site) => !forbidden.includes(site));
  let best = { objective: Infinity, plan: undefined };
  const extend = (assignment, radius) => {
    const centers = [...new Set([...open, ...assignment])];
    if (radius >= best.objective || centers.length > p) return;
    const client = assignment.length;
    if (client === geometry.clientCount) {
      best = { objective: radius, plan: { centers, assignment } };
      return;
    }
    for (const site of sites) {
      const load = assignment.reduce((sum, at, other) => sum + (at === site ? geometry.demand[other] : 0), 0);
      if (load + geometry.demand[client] > geometry.capacity[site] + 1e-9) continue;
      extend([...assignment, site], Math.max(radius, distances.between(client, site)));
    }
  };
  extend([], 0);
  return best;
}

/** Tight capacities, some clients without demand, and in tenths for every fourth seed. */
function instanceOf(seed, flavour) {
  const instance = randomInstance(seed, flavour, 6 + (seed % 3));
  const unit = seed % 4 === 1 ? 0.1 : 1;
  const demand = instance.geometry.demand.map((amount, client) => ((client + seed) % 9 ? unit * amount : 0));
  const capacity = instance.geometry.capacity.map((amount) => unit * Math.ceil(amount / 2));
  return { ...instance, geometry: { ...instance.geometry, demand, capacity } };
}

conforms(capacitated, (random) => ({ p: 2 + random.below(3) }), {
  instanceOf,
  optimum,
  seeds: 48,
});
