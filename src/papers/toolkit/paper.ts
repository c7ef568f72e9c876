import type { LinearModel } from "../../engines/milp/linear-model";
import type { InstanceData } from "../../instance/instance-data";
import type { Plan, Spec, VariantName } from "../../problems/variant";
import type { NamedMethod, Steps } from "../../runtime/method";
import type { MethodParameters, Run } from "../../runtime/run";
import type { Bracket, Setting } from "./exact/model-setting";
import type { Proof } from "./exact/proof";
import type { Reach } from "./exact/sorted-reach";
import type { ParameterReader } from "./parameter-reader";

/** A formulation that can be relaxed and exported. Its objective is in the instance's own units. */
export interface PaperModel<S extends Spec = Spec> {
  /** What a reader of the exported file must know. */
  readonly remark?: string;
  check?(name: string, instance: InstanceData, spec: S): void;
  build(setting: Setting<S>, bracket: Bracket): LinearModel;
}

/** A value for each of a front's two objectives. */
export interface FrontPair {
  readonly objective: number;
  readonly against: number;
}

/** Takes what a front algorithm establishes. */
export interface FrontLog {
  add(plan: Plan, scores: FrontPair): void;
  /** No plan keeps both values within these caps. */
  refute(caps: FrontPair): void;
}

/** It runs until the front is whole, or the proof's run is over. Against p, the spec has the largest p. */
export type FrontAlgorithm<S extends Spec = Spec> = {
  trace(proof: Proof<S>, log: FrontLog): void;
}["trace"];

/** A `NamedMethod` before the registry gives it its name and source. */
export interface PaperMethod<S extends Spec = Spec, Values = MethodParameters> {
  readonly kind: NamedMethod["kind"];
  readonly parallel?: boolean;
  /** `problem.model()` offers it under the method's name. */
  readonly model?: PaperModel<S>;
  /** What `pareto({ method })` runs, by the other axis. */
  readonly fronts?: { readonly undisrupted?: FrontAlgorithm<S>; readonly p?: FrontAlgorithm<S> };
  /** Reads every parameter, with the paper's value as its default. */
  parameters?(read: ParameterReader, spec: S, instance: InstanceData): Values;
  /** What it needs that the instance lacks. */
  lacks?(instance: InstanceData): string | undefined;
  /** Throws, naming the method, for a problem that it does not support or that is too large. */
  check?(name: string, instance: InstanceData, spec: S): void;
  run(run: Run<S>, parameters: Values, name: string): Steps;
}

/** A row of `problem.bounds()`. */
export interface Bound<S extends Spec = Spec> {
  readonly name: string;
  /** Where the paper only borrows it. */
  readonly source?: string;
  /** The rows are computed in rising order of this, so that a time limit cuts the slow ones. Default 0. */
  readonly slowness?: number;
  /** Above this many sites it is so slow that it is computed only when `only` names it. */
  readonly mostSitesUnasked?: number;
  /** The method whose model is relaxed, or with `compute` only whose needs it shares. */
  readonly method?: string;
  /** Whether distances above `ub` count as the next one, as in Ales and Elloumi, and are not left out. */
  readonly clamp?: boolean;
  /** The model to relax, where it is not the method's own. */
  readonly model?: PaperModel<S>;
  /** Computes any other bound, on a new proof: it returns the bound, or raises the proof's. NaN is none. */
  compute?(proof: Proof<S>, reach: () => Reach<S>): number | undefined;
}

export function relaxations(methods: readonly string[], slowness = 3, clamp = false): Bound[] {
  return methods.map((method) => ({ name: `LP ${method}`, method, slowness, clamp }));
}

/** What a paper has for one variant. */
export interface Offer<S extends Spec = Spec> {
  readonly methods?: Readonly<Record<string, PaperMethod<S>>>;
  readonly bounds?: readonly Bound<S>[];
  /** Finds the `lb` and `ub` that the variant's relaxations default to. One paper per variant has it. */
  start?(proof: Proof<S>): unknown;
}

export interface Paper {
  /** Authors and year. */
  readonly source: string;
  readonly title: string;
  readonly offers: Readonly<Partial<Record<VariantName, Offer>>>;
}
