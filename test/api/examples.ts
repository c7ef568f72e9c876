import { fromGraph, fromPoints } from "../../src";

export const ONE_THREAD = { threads: 1 };

/** Awkward ids and names on purpose. */
export const towns = fromPoints(
  [
    { id: "007", name: "=SUM(A1)", lat: 48.1, lon: 11.6, demand: 4, capacity: 9, cost: 1 },
    { id: "__proto__", name: "</script><b>", lat: 52.5, lon: 13.4, demand: 3, capacity: 9, cost: 2 },
    { id: "c", name: "Köln, Rhein", lat: 50.9, lon: 7, demand: 2, capacity: 8, cost: 1 },
    { id: "d", name: "D & Co_1", lat: 53.6, lon: 10, demand: 5, capacity: 8, cost: 2 },
    { id: "e", name: "E", lat: 50.1, lon: 8.7, demand: 1, capacity: 7, cost: 1 },
    { id: "f", name: "F", lat: 48.8, lon: 9.2, demand: 2, capacity: 7, cost: 1 },
    { id: "g", name: "G", lat: 51.3, lon: 12.4, demand: 3, capacity: 7, cost: 3 },
  ],
  { name: "towns" },
);

export const road = fromGraph([
  ["a", "b", 4],
  ["b", "c", 6],
  ["c", "d", 20],
  ["d", "e", 3],
]);

const intervals = { demand: { spread: 0.5 }, distance: { spread: 0.5 } };

/** A small problem of every variant, and of every shape of plan. */
export const EXAMPLES = {
  center: () => towns.center({ p: 3 }).open(["e"]).forbid(["g"]),
  weighted: () => towns.weighted().center({ p: 3 }),
  absoluteCenter: () => road.absoluteCenter({ p: 2 }),
  allNeighbor: () => towns.allNeighbor({ p: 3, r: 2 }),
  alphaNeighbor: () => towns.alphaNeighbor({ p: 3, alpha: 2 }),
  alphaNeighborMedian: () => towns.alphaNeighborMedian({ p: 3, alpha: 2 }),
  alphaClosest: () => towns.alphaClosest({ p: 3, alpha: 3 }),
  secondCenter: () => towns.secondCenter({ p: 3 }),
  nextCenter: () => towns.nextCenter({ p: 3 }),
  secondPreferred: () =>
    towns.secondPreferred({ p: 3, accepts: (user, site) => user === site || site !== "e" }),
  twins: () => towns.secondPreferred({ p: 4, twins: true }),
  capacitated: () => towns.capacitated({ p: 3 }),
  hardening: () => towns.hardening({ budget: 4, failures: 1, hardeningCost: 0.5 }),
  noHardening: () => towns.hardening({ budget: 4, failures: 1, hardeningCost: Infinity, costs: "site" }),
  cover: () => towns.cover({ radius: 330, costs: "site" }).open(["e"]),
  maxCover: () => towns.maxCover({ p: 2, radius: 200 }),
  partialCenter: () => towns.partialCenter({ p: 2, share: 0.7 }),
  median: () => towns.weighted().median({ p: 3 }),
  robust: () => towns.robust({ p: 3, ...intervals }),
  oneStage: () => towns.robust({ p: 3, ...intervals, stages: 1 }),
};

/** A DataFrame as objects. */
export const records = (frame) => frame.toJSON();
export const column = (frame, name) => frame.column(name).values;
