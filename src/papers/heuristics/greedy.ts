import type { AllNeighborSpec } from "../../problems/all-neighbor";
import type { HardeningSpec } from "../../problems/hardening-budget";
import type { Spec } from "../../problems/variant";
import type { NamedMethod } from "../../runtime/method";
import { MEDAL_NEIGHBOR } from "../exact/all-neighbor";
import { MEDAL_HARDENING, startHardening } from "../exact/hardening";
import { Proof } from "../exact/proof";
import { checkPairs } from "../exact/size";
import { greedyAddition } from "../exact/starts";
import { MLADENOVIC } from "./center/mladenovic";

/** The greedy plans are those that the exact methods start from. */
function greedy<S extends Spec>(source: string, construct: (proof: Proof<S>) => void): NamedMethod<S> {
  return {
    source,
    kind: "heuristic",
    check: (instance) => checkPairs("greedy", instance.geometry),
    *run(run) {
      construct(new Proof("greedy", run));
      yield 0;
    },
  };
}

export const greedyCenter = greedy(MLADENOVIC, (proof) => proof.offer(greedyAddition(proof)));

export const greedyAllNeighbor = greedy<AllNeighborSpec>(MEDAL_NEIGHBOR, (proof) =>
  proof.offer(greedyAddition(proof, proof.spec.r)),
);

export const greedyHardening = greedy<HardeningSpec>(MEDAL_HARDENING, startHardening);
