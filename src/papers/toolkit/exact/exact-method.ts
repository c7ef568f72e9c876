import { checkChoice, checkInteger, checkKeys, checkNumber } from "../../../common/checks";
import { InputError } from "../../../common/errors";
import type { InstanceData } from "../../../instance/instance-data";
import type { Spec } from "../../../problems/variant";
import type { NamedMethod } from "../../../runtime/method";
import type { MethodParameters } from "../../../runtime/run";
import type { ExactMethodParameters } from "../../exact/parameters";
import { checkPairs } from "../size-limits";
import type { Formulate } from "./formulation";
import { Proof } from "./proof";
import { solveModel } from "./solve-model";
import type { Reach } from "./sorted-reach";

/** Checks a parameter, or gives its default. */
type Reader<Value> = (name: string, given: unknown) => Value;
type Key = keyof ExactMethodParameters;
export type Chosen<Keys extends Key> = Required<Pick<ExactMethodParameters, Keys>>;

export interface ExactMethod<S extends Spec = Spec, Keys extends Key = never> {
  readonly source: string;
  readonly parameters?: { readonly [Name in Keys]: Reader<Chosen<Keys>[Name]> };
  /** Whether it does without a table of the distances. */
  readonly onDemand?: boolean;
  /** Whether the objective adds distances. */
  readonly adds?: boolean;
  /** What it needs that the instance lacks. */
  lacks?(instance: InstanceData): string | undefined;
  /** The formulation, where it can be relaxed and exported. */
  model?(...input: Parameters<Formulate<S>>): ReturnType<Formulate<S>>;
  solve(proof: Proof<S>, parameters: Chosen<Keys>): void;
}

export function whole(fallback: number, least: number): Reader<number> {
  return (name, given = fallback) => checkInteger(name, given, least);
}

export function seconds(fallback: number): Reader<number> {
  return (name, given = fallback) => checkNumber(name, given, 0);
}

/** The first choice is the default. */
export function oneOf<const Choice extends string | number>(...choices: Choice[]): Reader<Choice> {
  return (name, given = choices[0]) => checkChoice(name, given, choices);
}

/** The method that finds first bounds by `start`, and then hands one model to the solver. */
export function wholeModel<S extends Spec>(
  source: string,
  start: (proof: Proof<S>) => Reach<S>,
  model: Formulate<S>,
): ExactMethod<S> {
  return {
    source,
    model,
    solve(proof) {
      const reach = start(proof);
      solveModel(proof, (bracket) => model(reach, bracket));
    },
  };
}

export function checkSupport(name: string, method: ExactMethod, instance: InstanceData): void {
  const lack = method.lacks?.(instance);
  if (lack) throw new InputError(`"${name}" ${lack}. The default method has no such limit.`);
  if (!method.onDemand) checkPairs(name, instance.geometry);
}

export function asNamedMethod(name: string, method: ExactMethod): NamedMethod {
  const readers: [string, Reader<MethodParameters[string]>][] = Object.entries(method.parameters ?? {});
  return {
    source: method.source,
    kind: "exact",
    check: (instance) => checkSupport(name, method, instance),
    parameters(given) {
      checkKeys(`the parameters of method "${name}"`, given, Object.keys(method.parameters ?? {}));
      return Object.fromEntries(readers.map(([key, read]) => [key, read(key, given[key])]));
    },
    // It has its thread to itself and polls for the end, so it needs no pauses.
    *run(run) {
      method.solve(new Proof(name, run, method.adds), run.parameters);
      yield 0;
    },
  };
}
