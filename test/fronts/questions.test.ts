import { describe, expect, it } from "vitest";
import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";
import { traceFront } from "../../src/fronts/trace-front";
import { faultOf, restrictSites } from "../../src/problems/constraints";
import { costsOf, evaluate } from "../../src/problems/evaluate";
import { geometryFor } from "../../src/problems/own-weighting";
import { VARIANTS } from "../../src/problems/registry";
import { Distances } from "../../src/space/distances";
import { plansOfExactlyP } from "../support/conformance";
import { depth } from "../support/depth";
import { hardeningParameters, hardeningPlans } from "../support/hardening-plans";
import { plansOfAnySize, someRadius, withAmounts } from "../support/questions";
import { randomInstance } from "../support/random-instances";

const rounded = (pairs) => pairs.map((pair) => pair.map((value) => Number(value.toPrecision(9))));

/** Of [against, objective] pairs, both minimised. */
function nonDominated(pairs) {
  const front = [];
  for (const pair of rounded(pairs.filter((pair) => pair.every(Number.isFinite))).sort(
    (a, b) => a[0] - b[0] || a[1] - b[1],
  )) {
    if (front.length === 0 || pair[1] < front.at(-1)[1]) front.push(pair);
  }
  return front;
}

/** Runs `check` on seeded instances of every flavour, some with an open and a forbidden site. */
function forEachCase(name, variant, parameters, check) {
  it(name, async () => {
    for (const seed of range(depth(6, 36))) {
      const [instance, random] = [withAmounts(seed), new Random(seed, 5)];
      if (/alpha|next/.test(variant) && !instance.geometry.clientsAreSites) continue;
      let spec = VARIANTS[variant].define(instance, parameters(random, instance));
      if (random.below(3) === 0 && variant !== "hardening")
        spec = restrictSites(instance, spec, { open: [1], forbidden: [2] });
      const candidates = variant === "hardening" ? hardeningPlans : spec.p ? plansOfExactlyP : plansOfAnySize;
      const plans = [...candidates(instance, spec)].filter((plan) => !faultOf(instance, spec, plan));
      const expectFront = async (of, against, pairs, shown = (point) => [point.against, point.objective]) => {
        const front = await traceFront(instance, of, {
          against,
          seed,
          threads: 1 + (seed % 5 === 0),
          timeLimit: 20,
        });
        expect(front.complete, instance.name).toBe(true);
        expect(nonDominated(front.points.map(shown)), instance.name).toEqual(nonDominated(pairs));
      };
      await check({
        instance,
        spec,
        plans,
        random,
        expectFront,
        distances: new Distances(instance.geometry),
      });
    }
  });
}

const someP = (random) => ({ p: 2 + random.below(2) });

describe("fronts between two problems equal brute force", () => {
  const between =
    (other) =>
    async ({ instance, spec, plans, random, expectFront, distances }) => {
      const plain = VARIANTS[other].define(instance, { p: spec.p ?? 1 });
      const against = { ...plain, weighted: random.below(2) === 0 };
      const own = new Distances(geometryFor(instance.geometry, against));
      const pairs = plans.map((plan) => [evaluate(own, against, plan), evaluate(distances, spec, plan)]);
      await expectFront(spec, against, pairs);
    };
  forEachCase("center against median", "center", someP, between("median"));
  forEachCase("median against center", "median", someP, between("center"));
  forEachCase("all-neighbor against median", "allNeighbor", () => ({ p: 3, r: 2 }), between("median"));
  forEachCase(
    "alpha-neighbor against median",
    "alphaNeighbor",
    () => ({ p: 3, alpha: 2 }),
    between("median"),
  );
  forEachCase("hardening against median", "hardening", hardeningParameters, between("median"));
  forEachCase("center against center, weighted or not", "center", someP, between("center"));
  forEachCase("p-next against center, weighted or not", "nextCenter", someP, between("center"));
});

describe("fronts against a parameter equal brute force", () => {
  /** [radius, demand left out] for every plan, at 0 and at each of its distances. */
  const leftOutPairs = ({ instance, spec, plans, distances }) =>
    plans.flatMap((plan) => {
      const costs = costsOf(distances, spec, plan);
      const left = (radius) =>
        instance.geometry.demand.reduce((sum, each, client) => sum + (costs[client] > radius ? each : 0), 0);
      return [0, ...costs].map((radius) => [radius, left(radius)]);
    });
  const withRadius = (random, instance) => ({ ...someP(random), radius: someRadius(random, instance) });

  forEachCase("maxCover against the radius", "maxCover", withRadius, (one) =>
    one.expectFront(one.spec, "radius", leftOutPairs(one)),
  );

  forEachCase("maxCover against p", "maxCover", withRadius, ({ instance, spec, distances, expectFront }) => {
    const plans = [...plansOfAnySize(instance)].filter((plan) => plan.centers.length <= spec.p);
    const valid = plans.filter((plan) => !faultOf(instance, { ...spec, p: plan.centers.length }, plan));
    return expectFront(
      spec,
      "p",
      valid.map((plan) => [plan.centers.length, evaluate(distances, spec, plan)]),
    );
  });

  forEachCase(
    "partialCenter against the share",
    "partialCenter",
    (random) => ({ ...someP(random), share: 0.5 }),
    (one) => {
      const total = one.instance.geometry.demand.reduce((sum, each) => sum + each);
      const pairs = leftOutPairs(one)
        .filter(([, left]) => left < total)
        .map(([radius, left]) => [left / total, radius]);
      return one.expectFront(one.spec, "share", pairs, (point) => [1 - point.against, point.objective]);
    },
  );

  const covers = (random) => ({ radius: 0, r: 1 + random.below(2), costs: random.pick(["unit", "site"]) });
  forEachCase("cover against the radius", "cover", covers, ({ spec, plans, distances, expectFront }) => {
    const price = (plan) => evaluate(distances, { ...spec, radius: Number.MAX_VALUE }, plan);
    return expectFront(
      spec,
      "radius",
      plans.map((plan) => [Math.max(...costsOf(distances, spec, plan)), price(plan)]),
    );
  });
});

it("starts a larger front from the two solvers' own optima", async () => {
  const instance = randomInstance(1, "real", 320);
  const [spec, against] = [VARIANTS.center, VARIANTS.median].map((variant) =>
    variant.define(instance, { p: 1 }),
  );
  const distances = new Distances(instance.geometry);
  const pairs = range(320).map((site) =>
    [against, spec].map((one) => evaluate(distances, one, { centers: [site] })),
  );
  const { points } = await traceFront(instance, spec, {
    against,
    threads: 1,
    target: Math.min(...pairs.map(([, radius]) => radius)),
  });
  const truth = nonDominated(pairs);
  const found = nonDominated(points.map((point) => [point.against, point.objective]));
  expect([found[0][0], found.at(-1)[1]]).toEqual([truth[0][0], truth.at(-1)[1]]);
});
