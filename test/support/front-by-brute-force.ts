import { expect } from "vitest";
import { range } from "../../src/common/numbers";
import { faultOf, restrictSites } from "../../src/problems/constraints";
import { evaluate } from "../../src/problems/evaluate";
import { Distances } from "../../src/space/distances";
import { plansOfExactlyP } from "./conformance";
import { hardeningPlans } from "./hardening-plans";

/** The problem, one time in three with a site open and another forbidden. */
export function sometimesRestricted(random, instance, spec) {
  const [open, forbidden] = random.shuffle(range(instance.sites.count));
  const restricted = random.below(3) === 0 && (spec.p ?? 0) < instance.sites.count;
  return restricted ? restrictSites(instance, spec, { open: [open], forbidden: [forbidden] }) : spec;
}

/** Every valid plan, with its objective. */
export function scoredPlans(instance, spec) {
  const distances = new Distances(instance.geometry);
  return [...(spec.variant === "hardening" ? hardeningPlans : plansOfExactlyP)(instance, spec)]
    .filter((plan) => !faultOf(instance, spec, plan))
    .map((plan) => ({ plan, objective: evaluate(distances, spec, plan) }));
}

/** The finite, non-dominated [against, objective] pairs, by rising `against`. */
export function nonDominated(pairs) {
  const front = [];
  for (const pair of pairs
    .filter((pair) => pair.every(Number.isFinite))
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (front.length === 0 || pair[1] < front.at(-1)[1]) front.push(pair);
  }
  return front;
}

export function frontByBruteForce(instance, spec, other) {
  const distances = new Distances(instance.geometry);
  return nonDominated(
    scoredPlans(instance, spec).map(({ plan, objective }) => [evaluate(distances, other, plan), objective]),
  );
}

export const pairsOf = (front) => front.points.map(({ against, objective }) => [against, objective]);

export function expectWholeFront(instance, front, expected) {
  const label = `${instance.name} ${JSON.stringify([front.spec, front.against])}`;
  expect(pairsOf(front), label).toEqual(expected);
  expect(front, label).toMatchObject({ complete: true, stoppedBy: "proof" });
  expect(front.reason === undefined, label).toBe(expected.length > 0);
  for (const { proved, spec, outcome, objective } of front.points) {
    expect(proved, label).toBe(true);
    expect(faultOf(instance, spec, outcome.plan), label).toBeUndefined();
    expect(evaluate(new Distances(instance.geometry), spec, outcome.plan), label).toBe(objective);
    const optimal = front.against === "p" || objective === expected.at(-1)[1];
    if (outcome.status === "optimal" || front.against === "p")
      expect(outcome.status === "optimal", label).toBe(optimal);
  }
}
