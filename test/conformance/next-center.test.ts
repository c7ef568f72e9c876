import { nextCenter } from "../../src/problems/next-center";
import { conforms } from "../support/conformance";
import { FLAVOURS } from "../support/random-instances";

conforms(nextCenter, (random) => ({ p: 2 + random.below(5) }), {
  flavours: FLAVOURS.filter((flavour) => flavour !== "rectangular"),
});
