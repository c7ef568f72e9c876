import { hardening } from "../../src/problems/hardening";
import { conforms } from "../support/conformance";
import { hardeningParameters, hardeningPlans } from "../support/hardening-plans";

conforms(hardening, hardeningParameters, { plans: hardeningPlans, seeds: 96 });
