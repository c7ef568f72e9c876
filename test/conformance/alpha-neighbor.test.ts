import { alphaNeighbor } from "../../src/problems/alpha-neighbor";
import { conforms } from "../support/conformance";
import { FLAVOURS } from "../support/random-instances";

conforms(
  alphaNeighbor,
  (random) => {
    const p = 2 + random.below(5);
    return { p, alpha: 1 + random.below(Math.min(p, 3)) };
  },
  { flavours: FLAVOURS.filter((flavour) => flavour !== "rectangular") },
);
