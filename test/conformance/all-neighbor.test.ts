import { allNeighbor } from "../../src/problems/all-neighbor";
import { conforms } from "../support/conformance";

conforms(allNeighbor, (random) => {
  const p = 1 + random.below(4);
  return { p, r: 1 + random.below(p) };
});
