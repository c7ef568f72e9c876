import { alphaNeighborMedian } from "../../src/problems/alpha-neighbor-median";
import { conforms } from "../support/conformance";

function parameters(random) {
  const p = 1 + random.below(4);
  return { p, alpha: 1 + random.below(p) };
}

conforms(alphaNeighborMedian, parameters);
