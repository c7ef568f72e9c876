import { describe, expect, it } from "vitest";
import { range } from "../../src/common/numbers";
import { saturationPoint } from "../../src/fronts/saturation";
import { traceFront } from "../../src/fronts/trace-front";
import { restrictSites } from "../../src/problems/constraints";
import { variantOf } from "../../src/problems/registry";
import { bruteForce } from "../support/conformance";
import { DRAW, randomProblems } from "../support/fault-tolerant";
import { expectWholeFront, frontByBruteForce, nonDominated } from "../support/front-by-brute-force";
import { FLAVOURS } from "../support/random-instances";

const SQUARE = FLAVOURS.filter((flavour) => flavour !== "rectangular");
const WITH_P = ["center", "allNeighbor", "alphaNeighbor"];

function againstPByBruteForce(instance, spec, most) {
  const least = Math.max(variantOf(spec).leastP?.(spec) ?? 1, spec.open.length);
  const counts = range(most + 1).slice(least);
  return nonDominated(counts.map((p) => [p, bruteForce(instance, { ...spec, p }).objective]));
}

describe("a front equals brute force", () => {
  it.each(["allNeighbor", "alphaNeighbor", "hardening"])(
    "for %s against the undisrupted radius",
    async (variant) => {
      let points = 0;
      for (const { instance, spec, options } of randomProblems(variant, 60)) {
        const expected = frontByBruteForce(instance, spec, { variant: "center" });
        expectWholeFront(instance, await traceFront(instance, spec, options), expected);
        points += expected.length;
      }
      expect(points).toBeGreaterThan(60);
    },
  );

  it.each(WITH_P)("for %s against p, and to saturation", async (variant) => {
    for (const { instance, spec, options } of randomProblems(variant, 24)) {
      const front = await traceFront(instance, spec, { ...options, against: "p" });
      expectWholeFront(instance, front, againstPByBruteForce(instance, spec, spec.p));
      const expected = againstPByBruteForce(instance, spec, instance.sites.count);
      const whole = await traceFront(instance, spec, { ...options, against: "p", upTo: "saturation" });
      expectWholeFront(instance, whole, expected);
      const saturation = saturationPoint(instance, spec, options);
      if (expected.length === 0) await expect(saturation).rejects.toThrow(/no saturation point/);
      else {
        const [p, objective] = expected.at(-1);
        expect(await saturation).toMatchObject({
          p,
          objective,
          proved: true,
          outcome: { status: "optimal" },
        });
      }
    }
  });

  it.each(WITH_P.flatMap((one) => WITH_P.map((other) => [one, other])))(
    "for %s against %s",
    async (one, other) => {
      for (const { instance, spec, random, options } of randomProblems(one, 10, SQUARE)) {
        const free = range(instance.sites.count).filter((site) => !spec.open.includes(site));
        const against = restrictSites(instance, DRAW[other](random, instance, spec.p), {
          forbidden: [random.pick(free)],
        });
        const expected = frontByBruteForce(instance, restrictSites(instance, spec, against), against);
        expectWholeFront(instance, await traceFront(instance, spec, { ...options, against }), expected);
      }
    },
  );
});
