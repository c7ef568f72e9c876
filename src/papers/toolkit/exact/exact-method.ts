import { InputError } from "../../../common/errors";
import type { InstanceData } from "../../../instance/instance-data";
import type { Spec } from "../../../problems/variant";
import type { MethodSettings } from "../method-parameters";
import type { PaperMethod, PaperModel } from "../paper";
import type { Chosen } from "../parameter-reader";
import { checkPairs } from "../size-limits";
import type { Formulate } from "./formulation";
import { Proof, type ProofTraits, ROUNDING } from "./proof";
import { solveModel } from "./solve-model";
import { Reach } from "./sorted-reach";

interface ExactMethod<S extends Spec, Values>
  extends Pick<PaperMethod<S, Values>, "parameters" | "lacks" | "fronts">,
    ProofTraits {
  /** The formulation, where it can be relaxed and exported. */
  readonly model?: Formulate<S>;
  solve(proof: Proof<S>, parameters: Values): void;
}

/** A model that `adds` distances in another order than the evaluator must still admit a plan of just `ub`. */
export function builderOf<S extends Spec>(model: Formulate<S>, adds = false): PaperModel<S>["build"] {
  return (setting, bracket) => {
    const ub = adds ? bracket.ub * (1 + ROUNDING) : bracket.ub;
    return model(new Reach(setting, ub), { ...bracket, ub });
  };
}

/** A method that is built on `Proof` and `Formulation`. */
export function exact<S extends Spec, Names extends keyof MethodSettings = never>({
  onDemand,
  adds,
  model,
  solve,
  ...method
}: ExactMethod<S, Chosen<Names>>): PaperMethod<S, Chosen<Names>> {
  const check = (name: string, instance: InstanceData): void => {
    if (!onDemand) checkPairs(name, instance.geometry);
    const lack = method.lacks?.(instance);
    if (lack) throw new InputError(`"${name}" ${lack}. The default method has no such limit.`);
  };
  return {
    ...method,
    kind: "exact",
    check,
    model: model && { check, build: builderOf(model, adds) },
    // It has its thread to itself and polls for the end, so it needs no pauses.
    *run(run, parameters, name) {
      solve(new Proof(name, run, { onDemand, adds }), parameters);
      yield 0;
    },
  };
}

/** The method that finds first bounds by `start`, and then hands one model to the solver. */
export function wholeModel<S extends Spec>(
  start: (proof: Proof<S>) => Reach<S>,
  model: Formulate<S>,
  traits: Pick<ExactMethod<S, never>, "adds" | "lacks"> = {},
): PaperMethod<S> {
  return exact({
    ...traits,
    model,
    solve(proof) {
      const reach = start(proof);
      solveModel(proof, (bracket) => model(reach, bracket));
    },
  });
}

/** The plan that a paper's exact methods start from, as a method of its own. */
export function greedy<S extends Spec>(solve: (proof: Proof<S>) => void): PaperMethod<S> {
  return { ...exact({ solve }), kind: "heuristic" };
}
