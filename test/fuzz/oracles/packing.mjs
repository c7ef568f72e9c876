import { range } from "../dice.mjs";

/** Ever better assignments within the capacities, over all these sets of centers. The last is the best. */
export function packings({ costs, demand, capacity, clients }, centerSets) {
  const found = [];
  const largestFirst = range(clients).sort((a, b) => Number(demand.steps[b] - demand.steps[a]));
  const assignment = [];
  const room = [...capacity.steps];
  let best = Infinity;
  const place = (centers, rank, radius) => {
    if (radius >= best) return;
    if (rank === clients) {
      best = radius;
      found.push({ centers, assignment: [...assignment] });
      return;
    }
    const client = largestFirst[rank];
    for (const site of centers.filter((center) => demand.steps[client] <= room[center])) {
      assignment[client] = site;
      room[site] -= demand.steps[client];
      place(centers, rank + 1, Math.max(radius, costs[client][site]));
      room[site] += demand.steps[client];
    }
  };
  for (const { centers } of centerSets) place(centers, 0, 0);
  return found;
}
