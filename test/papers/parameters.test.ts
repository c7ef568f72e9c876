import { expect, it, vi } from "vitest";
import { range } from "../../src/common/numbers";
import { Session } from "../../src/engines/milp/session";
import { randomCapacitated } from "../../src/instance/generators/capacitated";
import { randomRobust } from "../../src/instance/generators/robust";
import { randomSecondPreferred } from "../../src/instance/generators/second-preferred";
import { methodsOf, namedMethods } from "../../src/papers/registry";
import { VARIANTS } from "../../src/problems/registry";
import { randomInstance } from "../support/random-instances";
import "./proofs";
import { search } from "./runs";

const BRKGA = { population: 30, eliteShare: 0.4, relinkAfter: 2, shakeAfter: 3, relinkDistance: 0 };
const SHAKE = { largestShake: [1] };
const KEY = { keyLength: [1] };
const START = { starts: [0] };
const PREFERRED = { preprocess: [false], lifted: [false] };

/** By variant and method: other values for each parameter, and the settings beside which it is tried. */
const CHANGES = {
  "center interchange": [{ restarts: [2] }],
  "center tabu": [{ tabuLists: [1] }],
  "center vns": [SHAKE],
  "center grasp-pr": [
    { greediness: [0.1], tabuDepth: [9], poolSize: [3], pathShare: [1], constructions: [3] },
    { tabuDepth: 3, poolSize: 2 },
  ],
  "center double-bound": [{ variation: ["DBR1", "DBR3", "DB1", "DB2", "DB3"], firstBound: ["LB*"] }],
  "center two-step": [{ formulation: ["cp2", "classic", "radius", "p3", "p4"] }],
  "center projection": [
    { separation: ["maxViolated"], cutsPerRound: [1], rounds: [0], stalls: [1], stallsBeforeGrowth: [50] },
    { stallsBeforeGrowth: 1 },
  ],
  "center three-level": [
    { strategy: [2], stepSeconds: [0], firstPhaseSeconds: [1e6] },
    { firstPhaseSeconds: 0 },
  ],
  "alphaNeighbor grasp-so": [
    {
      randomness: [0, 1],
      tenureShare: [1],
      idleMoves: [3],
      oscillationShare: [0.6],
      oscillation: ["GG", "RG", "RR"],
    },
  ],
  "alphaNeighbor parallel-vns": [SHAKE],
  "alphaNeighbor plateau": [KEY],
  "alphaNeighbor mip-apc1": [{ ...START, rounds: [0], closestAssignment: [true] }],
  "alphaNeighbor mip-apc2": [{ ...START, rounds: [0] }],
  "alphaNeighborMedian parallel-vns": [SHAKE],
  "alphaClosest vns": [SHAKE],
  "alphaClosest mip-f1": [{ ...START, rounds: [0], stalls: [1], liftedClients: [1] }],
  "alphaClosest mip-f2": [START],
  "alphaClosest mip-f3": [{ ...START, linking: ["sum"], rounds: [5] }],
  "nextCenter wts": [{ weightingThreshold: [0] }],
  "nextCenter vns": [SHAKE],
  "nextCenter plateau": [KEY],
  "nextCenter brkga": [
    {
      ...{ localSearch: ["none"], searchShare: [1], population: [40], eliteShare: [0.3], mutantShare: [0.5] },
      ...{
        parents: [8],
        eliteParents: [2],
        bias: [0],
        relinkDistance: [1],
        pathShare: [0.1],
        relinkAfter: [50],
      },
      ...{ shakeAfter: [50], strongShakeFactor: [50], resetFactor: [50] },
    },
    {
      ...BRKGA,
      searchShare: 0.3,
      mutantShare: 0.2,
      parents: 6,
      eliteParents: 4,
      bias: 2,
      pathShare: 0.9,
      strongShakeFactor: 1.7,
      resetFactor: 1.8,
    },
  ],
  "capacitated lagrangean": [{ dual: ["D1", "D2"], subgradientSteps: [1] }, { subgradientSteps: 5 }],
  "capacitated binary-search": [{ order: ["sequential"], subgradientSteps: [50] }, { subgradientSteps: 1 }],
  "robust scenario-generation": [{ master: ["RF1", "RF2", "RF3", "RF4"] }],
  "secondPreferred greedy": [{ routeLevel: [3] }],
  "secondPreferred mip-t": [PREFERRED],
  "secondPreferred mip-s": [PREFERRED],
  "secondPreferred mip-r": [{ ...PREFERRED, rowsOnDemand: [true] }],
};

const GENERATED = {
  capacitated: (seed) => randomCapacitated({ n: 12, p: 3, seed, capacityRatio: 1.15 }),
  robust: (seed) => randomRobust({ n: 5, p: 2, seed }),
  secondPreferred: (seed) => randomSecondPreferred({ n: 6, p: 3, seed }),
};

function problemFor(variant, method, seed) {
  const [size, p] =
    methodsOf(variant)[method].kind === "exact" && method !== "projection" ? [12, 3] : [24, 5];
  const { instance, parameters } = GENERATED[variant]?.(seed) ?? {
    instance: randomInstance(seed, "real", size),
    parameters: { p, ...(variant.startsWith("alpha") && { alpha: 2 }) },
  };
  return { instance, spec: VARIANTS[variant].define(instance, parameters) };
}

/** All that a run shows of itself: its plans and bounds, the models it solves, its moves and its random numbers. */
function traceOf(problem, method, parameters) {
  const events = [];
  const spies = ["solveLp", "solveMilp"].map((call) => {
    const original = Session.prototype[call];
    return vi.spyOn(Session.prototype, call).mockImplementation(function (...input) {
      events.push([call, this.model.rowCount, this.model.columns.length]);
      return original.apply(this, input);
    });
  });
  const wire = { send: (news) => events.push(structuredClone(news)) };
  const run = search(problem, method, { parameters, iterations: method === "brkga" ? 1500 : 300, wire });
  for (const spy of spies) spy.mockRestore();
  return JSON.stringify([events, run.iterationsLeft, run.random.fraction()]);
}

it.each(Object.entries(CHANGES))("each parameter of %s changes the run", (name, [changes, beside = {}]) => {
  const [variant, method] = name.split(" ");
  const bases = [];
  const differs = (seed, parameters) => {
    const problem = problemFor(variant, method, seed);
    bases[seed] ??= traceOf(problem, method, beside);
    return traceOf(problem, method, parameters) !== bases[seed];
  };
  expect(differs(0, beside), "the same settings").toBe(false);
  for (const [key, values] of Object.entries(changes)) {
    for (const value of values) {
      expect(
        range(8).some((seed) => differs(seed, { ...beside, [key]: value })),
        `${key}: ${value}`,
      ).toBe(true);
    }
  }
});

it("tries every parameter of every method", () => {
  for (const variant of Object.keys(VARIANTS)) {
    for (const [method, { parameters }] of Object.entries(methodsOf(variant))) {
      if (!parameters) continue;
      const { instance, spec } = problemFor(variant, method, 0);
      const keys = Object.keys(namedMethods(variant)[method].parameters({}, instance, spec));
      expect(Object.keys(CHANGES[`${variant} ${method}`]?.[0] ?? {}).sort(), `${variant} ${method}`).toEqual(
        keys.sort(),
      );
    }
  }
});
