import { cover } from "../../src/problems/cover";
import { conforms } from "../support/conformance";
import { plansOfAnySize, someRadius, withAmounts } from "../support/questions";

conforms(
  cover,
  (random, instance) => ({
    radius: someRadius(random, instance, 0.8),
    r: 1 + random.below(2),
    costs: random.pick(["unit", "site"]),
  }),
  { plans: plansOfAnySize, instanceOf: withAmounts },
);
