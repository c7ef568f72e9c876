import { least, range, subsets, sum } from "./dice.mjs";

export const weigh = ({ weights }, client, length) =>
  length < Infinity ? (weights?.[client] ?? 1) * length : length;
export const lengthsTo = (trial, client, sites) =>
  sites.map((site) => trial.table[client][site]).sort((a, b) => a - b);
export const kth = (trial, client, sites, k) =>
  weigh(trial, client, lengthsTo(trial, client, sites)[k - 1] ?? Infinity);
export const nearest = (trial, { centers }, client) => kth(trial, client, centers, 1);
export const overClients = (trial, cost) => range(trial.clients).map(cost);
export const costsUnder = (trial, { centers }, k = 1) =>
  overClients(trial, (client) => kth(trial, client, centers, k));

export function closestSum(trial, { centers }, client) {
  const { alpha } = trial.parameters;
  return centers.length < alpha
    ? Infinity
    : weigh(trial, client, sum(lengthsTo(trial, client, centers).slice(0, alpha)));
}

export function allBest(items, keyOf) {
  const best = least(items.map(keyOf));
  return items.filter((item) => keyOf(item) === best);
}

export function* centerSets({ open, free }, sizes) {
  for (const size of sizes)
    for (const more of subsets(free, size - open.length)) yield { centers: [...open, ...more] };
}
