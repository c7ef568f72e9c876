import { cover } from "../../src/problems/cover";
import { conforms } from "../support/conformance";
import { depth } from "../support/depth";
import { plansOfAnySize, someRadius, withAmounts } from "../support/questions";

conforms(
  cover,
  (random, instance) => ({
    radius: someRadius(random, instance, 0.8),
    r: 1 + random.below(2),
    costs: random.pick(["unit", "site"]),
  }),
  { plans: plansOfAnySize, instanceOf: withAmounts, seeds: depth(24, 96) },
);
