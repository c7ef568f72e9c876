import { maxCover } from "../../src/problems/max-cover";
import { conforms } from "../support/conformance";
import { someRadius, withAmounts } from "../support/questions";

conforms(maxCover, (random, instance) => ({ p: 1 + random.below(4), radius: someRadius(random, instance) }), {
  instanceOf: withAmounts,
});
