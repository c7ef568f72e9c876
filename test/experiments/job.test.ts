import { expect, it } from "vitest";
import { fromGraph, fromPoints } from "../../src";
import { jobOf, problemText, readProblem, readTask } from "../../src/experiments/queue/job";
import { problemDigest } from "../../src/experiments/setup";

const rows = [0, 1, 2, 3, 4].map((x) => ({ id: `t${x}`, x, y: x % 2, demand: 1 + x, capacity: 12, cost: 1 }));
const towns = fromPoints(rows);
const roads = fromGraph([
  ["a", "b", 2],
  ["b", "c", 3],
]);
const matrix = (extra) => rows.map((from) => rows.map((to) => Math.abs(from.x - to.x) + extra));
const send = (posed, digest = problemDigest(posed)) => readProblem(problemText(posed), digest);

it("carries every variant as data", () => {
  for (const { data } of [
    towns.weighted().center({ p: 2 }).open(["t1"]).forbid(["t2"]),
    fromPoints(rows, { sites: rows.slice(2) }).center({ p: 2 }),
    roads.absoluteCenter({ p: 1 }),
    towns.allNeighbor({ p: 3, r: 2, tieBreak: "total-distance" }),
    towns.alphaNeighbor({ p: 3, alpha: 2 }),
    towns.alphaNeighborMedian({ p: 3, alpha: 2 }),
    towns.secondCenter({ p: 3 }),
    towns.nextCenter({ p: 2 }),
    towns.secondPreferred({
      p: 2,
      accepts: (user, site) => user !== site,
      rank: (_user, at, site) => Number(at < site),
    }),
    towns.cover({ radius: 3, r: 2, costs: "site" }),
    towns.maxCover({ p: 2, radius: 1 }),
    towns.partialCenter({ p: 2, share: 0.5, by: "clients" }),
    towns.median({ p: 2 }),
    towns.capacitated({ p: 2 }),
    towns.hardening({ budget: 3, failures: 1, hardeningCost: Infinity }),
    towns.robust({ p: 2, demand: { spread: 0.2 }, distance: { low: matrix(0), high: matrix(1) } }),
  ]) {
    const received = send(data);
    expect(received.spec).toEqual(data.spec);
    expect(received.tieBreak).toBe(data.tieBreak);
  }
});

it("refuses a problem that is malformed or altered", () => {
  const { data } = towns.center({ p: 2 });
  const withSpec = (change) => ({ ...data, spec: { ...data.spec, ...change } });
  const withSpace = (change) => {
    const { geometry } = data.instance;
    return {
      ...data,
      instance: { ...data.instance, geometry: { ...geometry, space: { ...geometry.space, ...change } } },
    };
  };
  expect(() => send(withSpec({ p: 9 }))).toThrow("more than the 5 sites");
  expect(() => send(withSpec({ variant: "constructor" }))).toThrow("Unknown variant");
  expect(() => send(withSpec({ open: [7] }))).toThrow("An open or forbidden site");
  expect(() => send(withSpace({ metric: "mine" }))).toThrow("Unknown metric");
  expect(() => send(withSpace({ siteX: new Float64Array(2) }))).toThrow("siteX must be 5");
  expect(() => send(withSpec({ p: 3 }), problemDigest(data))).toThrow("does not match its digest");
  expect(() => readProblem("{", problemDigest(data))).toThrow("This job's problem is invalid");
});

it("refuses a job of another version, or with more than a run's options", () => {
  const task = { problem: "a", method: "b", seed: 1, options: { method: "auto", iterations: Infinity } };
  const dataOf = (given) => JSON.parse(JSON.stringify(jobOf("0".repeat(32), "1".repeat(32), given).data));
  expect(readTask(dataOf(task))).toEqual(task);
  expect(() => readTask({ ...dataOf(task), version: 2 })).toThrow("format version 2");
  expect(() => readTask(dataOf({ ...task, options: { start: {} } }))).toThrow('Unknown option "start"');
  expect(() => readTask(dataOf({ ...task, seed: "1" }))).toThrow("does not name");
});
