import { robust } from "../../src/problems/robust";
import { conforms } from "../support/conformance";
import { randomIntervals } from "../support/intervals";

// The evaluator behind this brute force is itself checked against the corners of the box, in test/problems.
conforms(robust, randomIntervals, {
  flavours: ["grid", "real", "asymmetric", "unreachable", "rectangular"],
  seeds: 30,
});
