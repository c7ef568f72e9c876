import { secondPreferred } from "../../src/problems/second-preferred";
import { conforms } from "../support/conformance";
import { plansOfAtMostP, randomPreferences } from "../support/preferences";

conforms(secondPreferred, randomPreferences, {
  flavours: ["grid", "real", "weighted", "asymmetric", "unreachable"],
  plans: plansOfAtMostP,
  seeds: 24,
});
