import { checkKeys } from "../../../common/checks";
import { checkMemory } from "../../../common/memory";
import type { InstanceData } from "../../../instance/instance-data";
import { evaluate } from "../../../problems/evaluate";
import type { SpecWithP } from "../../../problems/variant";
import type { NamedMethod } from "../../../runtime/method";
import type { MethodParameters, Run } from "../../../runtime/run";
import type { Geometry } from "../../../space/geometry";
import { ParameterReader } from "../method-parameters";
import { freeSites, randomPlan } from "./first-plans";

/** Yielded before each move, which counts towards `iterations`. */
export const MOVE = true;
/** Yielded within long work, so that the run can end there. */
export const PAUSE = false;
export type Moves<Result = void> = Generator<boolean, Result, void>;

/** The distance table by rows and by columns, and the lists that are built from it. */
const BYTES_PER_PAIR = 32;

/** A search among the plans of exactly p centers. */
export interface Heuristic<S extends SpecWithP, Chosen extends MethodParameters> {
  readonly name: string;
  readonly source: string;
  readonly parallel?: boolean;
  parameters?(read: ParameterReader, spec: S): Chosen;
  check?(instance: InstanceData, spec: S): void;
  /** Runs only where some center can be swapped for some closed site. */
  search(run: Run<S>, parameters: Chosen): Moves;
}

function checkTables(name: string, { clientCount, siteCount }: Geometry, spec: SpecWithP, threads = 1): void {
  const rows = clientCount + (spec.variant === "nextCenter" ? siteCount : 0);
  checkMemory(
    `"${name}" on ${clientCount} clients × ${siteCount} sites${threads > 1 ? ` and ${threads} threads` : ""}`,
    BYTES_PER_PAIR * rows * siteCount * threads,
    "It keeps a table of all distances, which the default method does not.",
  );
}

export function heuristic<S extends SpecWithP, Chosen extends MethodParameters>(
  method: Heuristic<S, Chosen>,
): NamedMethod<S> {
  const { name, source, parallel } = method;
  return {
    source,
    kind: "heuristic",
    parallel,
    check(instance, spec) {
      method.check?.(instance, spec);
      checkTables(name, instance.geometry, spec);
    },
    parameters(given, _instance, spec) {
      const read = (values: MethodParameters): MethodParameters =>
        method.parameters?.(new ParameterReader(values), spec) ?? {};
      checkKeys(`the parameters of method "${name}"`, given, Object.keys(read({})));
      return read(given);
    },
    *run(run) {
      const { distances, spec, settings } = run;
      checkTables(name, distances.geometry, spec, settings.threadCount);
      const movable = spec.p - spec.open.length;
      if (movable === 0 || movable === freeSites(run).length) {
        const only = { centers: randomPlan(run) };
        run.offer(only, evaluate(distances, spec, only));
        return;
      }
      for (const step of method.search(run, run.parameters as Chosen)) {
        if (step === MOVE && run.iterationsLeft-- <= 0) return;
        yield 1;
      }
    },
  };
}
