import { center } from "../../src/problems/center";
import { conforms } from "../support/conformance";

conforms(center, (random) => ({ p: 1 + random.below(4) }), { seeds: 120 });
