import { partialCenter } from "../../src/problems/partial-center";
import { conforms } from "../support/conformance";
import { depth } from "../support/depth";
import { withAmounts } from "../support/questions";

conforms(
  partialCenter,
  (random) => ({ p: 1 + random.below(4), share: random.pick([0.3, 0.6, 0.75, 0.9, 1]) }),
  { instanceOf: withAmounts, seeds: depth(24, 96) },
);
