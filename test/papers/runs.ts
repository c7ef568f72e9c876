import { namedMethods } from "../../src/papers/registry";
import { restrictSites } from "../../src/problems/constraints";
import { variantOf } from "../../src/problems/registry";
import { interleave } from "../../src/runtime/interleave";
import { Run } from "../../src/runtime/run";
import { FLAVOURS, randomInstance } from "../support/random-instances";

/** A seeded problem of every flavour in turn. One in seven has an open and a forbidden site. */
export function problemOf(variant, seed, size) {
  const square = variant === "alphaNeighbor" || variant === "nextCenter";
  const instance = randomInstance(seed, FLAVOURS[seed % (FLAVOURS.length - Number(square))], size);
  const alpha = { alphaNeighbor: 1 + (seed % 3), alphaClosest: 2, alphaNeighborMedian: 2 }[variant];
  const spec = variantOf({ variant }).define(instance, { p: 3 + ((seed >> 1) % 2), ...(alpha && { alpha }) });
  return {
    instance,
    spec: seed % 7 === 3 ? restrictSites(instance, spec, { open: [1], forbidden: [2] }) : spec,
  };
}

/** A run on this thread, which reports to nobody. */
export function runOf({ instance, spec }, { wire: own = {}, ...settings } = {}) {
  const defaults = {
    seed: 1,
    thread: 0,
    threadCount: 1,
    target: -Infinity,
    iterations: Infinity,
    parameters: {},
  };
  const wire = { stopped: () => false, send() {}, receive() {}, wait() {}, ...own };
  return new Run({ geometry: instance.geometry, spec, ...defaults, ...settings }, wire);
}

export function search(problem, name, { parameters = {}, ...settings }) {
  const { instance, spec } = problem;
  const method = namedMethods(spec.variant)[name];
  const run = runOf(problem, { ...settings, parameters: method.parameters(parameters, instance, spec) });
  interleave([method.run(run)], run.isOver);
  return run;
}
