import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";
import { restrictSites } from "../../src/problems/constraints";
import { VARIANTS } from "../../src/problems/registry";
import { Distances } from "../../src/space/distances";
import { bruteForce } from "../support/conformance";
import { hardeningParameters, hardeningPlans } from "../support/hardening-plans";
import { plansOfAtMostP } from "../support/preferences";
import { randomInstance } from "../support/random-instances";

const withAlpha = (random) => ({ p: 3 + random.below(2), alpha: 1 + random.below(3) });
const DRAW = {
  center: (random) => ({ p: 2 + random.below(3) }),
  allNeighbor: (random) => ({ p: 3 + random.below(2), r: 1 + random.below(3) }),
  alphaNeighbor: withAlpha,
  alphaNeighborMedian: withAlpha,
  alphaClosest: withAlpha,
  nextCenter: (random) => ({ p: 2 + random.below(3) }),
  hardening: hardeningParameters,
  secondPreferred: () => ({ p: 3 }),
};

const PLANS = { hardening: hardeningPlans, secondPreferred: plansOfAtMostP };

/** The same instance as a matrix of changed distances. */
export function distorted(instance, change) {
  const { geometry } = instance;
  const distances = new Distances(geometry);
  const { clientCount, siteCount } = geometry;
  const values = Float64Array.from({ length: clientCount * siteCount }, (_, cell) =>
    change(distances.unweighted(Math.floor(cell / siteCount), cell % siteCount)),
  );
  return { ...instance, geometry: { ...geometry, space: { kind: "matrix", metric: "matrix", values } } };
}

/** A seeded problem with its optimum. Every third has an open and a forbidden site. */
export function caseOf(variant, seed, instance = randomInstance(seed, "real", 9), given = {}) {
  const random = new Random(seed, 3);
  let spec = VARIANTS[variant].define(instance, { ...DRAW[variant](random), ...given });
  const [open, forbidden] = random.shuffle(range(instance.sites.count));
  if (seed % 3 === 2) spec = restrictSites(instance, spec, { open: [open], forbidden: [forbidden] });
  const optimum = bruteForce(instance, spec, PLANS[variant]).objective;
  return { instance, spec, optimum, label: `${instance.name} ${JSON.stringify(spec)}` };
}

/** The variants whose exact methods are built on `Formulation`. */
export const FORMULATED = Object.keys(DRAW).filter((variant) => variant !== "secondPreferred");
