import { loadMilpSolver } from "../engines/milp/highs";
import type { Plan, Spec } from "../problems/variant";
import type { Link } from "../runtime/link";
import type { Geometry } from "../space/geometry";
import { methodsOf } from "./registry";
import { privateProof } from "./toolkit/exact/proof";
import type { FrontPair } from "./toolkit/paper";

export interface PaperFrontInput {
  readonly geometry: Geometry;
  /** Against p, with the largest p wanted. */
  readonly spec: Spec;
  readonly method: string;
  readonly against: "undisrupted" | "p";
}

/** A plan with its values, or without a plan caps that none keeps. */
export interface FrontFinding {
  readonly plan?: Plan;
  readonly scores: FrontPair;
}

/** Sends what a paper's front algorithm establishes. */
export async function paperFrontProgram(
  input: PaperFrontInput,
  link: Link<never, FrontFinding>,
): Promise<void> {
  const { spec, method, against } = input;
  await loadMilpSolver();
  const proof = privateProof(method, input, () => link.stopped());
  methodsOf(spec.variant)[method].fronts?.[against]?.(proof, {
    add: (plan, scores) => link.send({ plan, scores }),
    refute: (scores) => link.send({ scores }),
  });
}
