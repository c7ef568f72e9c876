import { expect, it } from "vitest";
import { range } from "../../src/common/numbers";
import { traceFront } from "../../src/fronts/trace-front";
import { faultOf } from "../../src/problems/constraints";
import { evaluate } from "../../src/problems/evaluate";
import { Distances } from "../../src/space/distances";
import { plansOfExactlyP } from "../support/conformance";
import { depth } from "../support/depth";
import { hardeningPlans } from "../support/hardening-plans";
import { FLAVOURS, randomInstance } from "../support/random-instances";
import { caseOf } from "./cases";

function frontByBruteForce(instance, spec, against) {
  const distances = new Distances(instance.geometry);
  const plans = spec.variant === "hardening" ? hardeningPlans : plansOfExactlyP;
  const specs =
    against === "p"
      ? range(spec.p + 1)
          .slice(spec.r)
          .map((p) => ({ ...spec, p }))
      : [spec];
  const pairs = specs.flatMap((each) =>
    [...plans(instance, each)]
      .filter((plan) => !faultOf(instance, each, plan))
      .map((plan) => [
        against === "p" ? each.p : evaluate(distances, { ...each, variant: "center" }, plan),
        evaluate(distances, each, plan),
      ]),
  );
  const front = [];
  for (const pair of pairs
    .filter(([, objective]) => objective < Infinity)
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (pair[1] < (front.at(-1)?.[1] ?? Infinity)) front.push(pair);
  }
  return front;
}

it.each([
  ["allNeighbor", "undisrupted"],
  ["allNeighbor", "p"],
  ["hardening", "undisrupted"],
])("binary-search traces the whole front of %s against %s", async (variant, against) => {
  let longest = 0;
  for (const seed of range(depth(12, 48))) {
    const flavour = FLAVOURS[seed % FLAVOURS.length];
    const { instance, spec, label } = caseOf(
      variant,
      seed,
      randomInstance(seed, flavour, variant === "hardening" ? 7 : 10),
    );
    const { points, complete } = await traceFront(instance, spec, {
      method: "binary-search",
      against,
      quiet: true,
    });
    expect(
      points.map((point) => [point.against, point.objective]),
      label,
    ).toEqual(frontByBruteForce(instance, spec, against));
    expect(complete, label).toBe(true);
    longest = Math.max(longest, points.length);
  }
  expect(longest).toBeGreaterThan(1);
});

it("refuses a method without an algorithm for that axis", async () => {
  const { instance, spec } = caseOf("allNeighbor", 0);
  await expect(traceFront(instance, spec, { method: "mip" })).rejects.toThrow(
    /"mip" solves for one objective/,
  );
});
