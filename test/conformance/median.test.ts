import { median } from "../../src/problems/median";
import { conforms } from "../support/conformance";

conforms(median, (random) => ({ p: 1 + random.below(4) }), { seeds: 18 });
