import { describe, expect, it } from "vitest";
import { justBelow, range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { VARIANTS } from "../../../src/problems/registry";
import { criterionOf } from "../../../src/solvers/backup/criterion-of";
import { OpenCenters } from "../../../src/solvers/backup/open-centers";
import { Distances } from "../../../src/space/distances";
import { randomInstance, subsets } from "../../support/random-instances";

const FLAVOURS = ["grid", "real", "weighted", "asymmetric", "unreachable"];
const SIZE = 8;

/** Every plan of a small instance with its clients' costs, and a radius at or just below one of those costs. */
function* problems(variant, more) {
  for (let seed = 0; seed < 30; seed++) {
    const random = new Random(seed);
    const instance = randomInstance(seed, FLAVOURS[seed % FLAVOURS.length], SIZE);
    const distances = new Distances(instance.geometry);
    const spec = VARIANTS[variant].define(instance, { p: 4, ...more });
    const plans = [...subsets(range(SIZE), 4)].map((centers) => {
      const serve = VARIANTS[variant].serve(distances, spec, { centers });
      const values = Float64Array.from(range(SIZE), (site) => Number(centers.includes(site)));
      return { centers, values, costs: range(SIZE).map((client) => serve(client).cost) };
    });
    const cost = random.pick(
      plans.flatMap(({ costs }) => costs).filter((cost) => cost > 0 && cost < Infinity),
    );
    const radius = seed % 2 ? cost : justBelow(cost);
    const criterion = criterionOf(distances, spec);
    const vicinities = range(SIZE).map((client) => criterion.vicinityOf(client, radius));
    yield { random, plans, radius, criterion, vicinities };
  }
}

const meets = ({ columns, coefficients, demand }, values) =>
  columns.reduce((sum, site, entry) => sum + coefficients[entry] * values[site], 1e-9) >= demand;

describe.each([
  ["nextCenter", {}],
  ["alphaClosest", { alpha: 2 }],
  ["alphaClosest", { alpha: 3 }],
  ["alphaClosest", { alpha: 4 }],
  ["allNeighbor", { r: 2 }],
  ["alphaNeighbor", { alpha: 3 }],
])("the criterion of %s %o", (variant, more) => {
  it("cuts off exactly the plans that fail a client, and never a plan that serves it", () => {
    for (const { random, plans, radius, criterion, vicinities } of problems(variant, more)) {
      for (const vicinity of vicinities) {
        const rowFor = (values) =>
          criterion.brokenRow(vicinity, { values, support: range(SIZE).filter((site) => values[site] > 0) });
        const fractions = range(20).map(() =>
          Float64Array.from(range(SIZE), () => random.below(3) * random.fraction() * 0.5),
        );
        const served = plans.filter(({ costs }) => costs[vicinity.client] <= radius);
        expect(plans.filter(({ values }) => !rowFor(values))).toEqual(served);
        const isSound = (openings) => {
          const row = rowFor(openings);
          return !row || (!meets(row, openings) && served.every(({ values }) => meets(row, values)));
        };
        expect([...fractions, ...plans.map(({ values }) => values)].every(isSound)).toBe(true);
      }
    }
  });

  it("keeps its list of violated clients true under swaps", () => {
    for (const { random, plans, radius, criterion, vicinities } of problems(variant, more)) {
      const centers = new OpenCenters(SIZE, plans[0].centers);
      const penalties = criterion.penalties(vicinities, new Float64Array(SIZE).fill(1), centers);
      for (let move = 0; move < 30; move++) {
        const slot = random.below(4);
        const entering = random.pick(range(SIZE).filter((site) => centers.slotOf[site] === centers.none));
        penalties.swapped(slot, centers.swap(slot, entering));
        const { costs } = plans.find(({ values }) => centers.siteIn.every((site) => values[site]));
        const violated = penalties.violated.subarray(0, penalties.survey(new Float64Array(5), 1));
        expect([...violated]).toEqual(range(SIZE).filter((client) => costs[client] > radius));
      }
    }
  });
});
