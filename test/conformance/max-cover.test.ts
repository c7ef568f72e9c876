import { maxCover } from "../../src/problems/max-cover";
import { conforms } from "../support/conformance";
import { depth } from "../support/depth";
import { someRadius, withAmounts } from "../support/questions";

conforms(maxCover, (random, instance) => ({ p: 1 + random.below(4), radius: someRadius(random, instance) }), {
  instanceOf: withAmounts,
  seeds: depth(24, 96),
});
