import { checkMemory } from "../../../common/memory";
import { evaluate } from "../../../problems/evaluate";
import { variantOf } from "../../../problems/registry";
import type { SpecWithP } from "../../../problems/variant";
import type { MethodParameters, Run } from "../../../runtime/run";
import type { Geometry } from "../../../space/geometry";
import type { PaperMethod } from "../paper";
import { checkSearches, KEEPS_TABLE } from "../size-limits";
import { freeSites, randomPlan } from "./first-plans";

/** Yielded before each move, which counts towards `iterations`. */
export const MOVE = true;
/** Yielded within long work, so that the run can end there. */
export const PAUSE = false;
export type Moves<Result = void> = Generator<boolean, Result, void>;

/** The distance table by rows and by columns, and the lists that are built from it. */
const BYTES_PER_PAIR = 32;

/** A search among the plans of exactly p centers. */
interface Heuristic<S extends SpecWithP, Values> extends Omit<PaperMethod<S, Values>, "kind" | "run"> {
  /** Runs only where some center can be swapped for some closed site. */
  search(run: Run<S>, parameters: Values): Moves;
}

function checkTables(name: string, { clientCount, siteCount }: Geometry, spec: SpecWithP, threads = 1): void {
  const rows = clientCount + (variantOf(spec).legs === "chain" ? siteCount : 0);
  checkMemory(
    `"${name}" on ${clientCount} clients × ${siteCount} sites${threads > 1 ? ` and ${threads} threads` : ""}`,
    BYTES_PER_PAIR * rows * siteCount * threads,
    KEEPS_TABLE,
  );
}

export function heuristic<S extends SpecWithP, Values = MethodParameters>(
  method: Heuristic<S, Values>,
): PaperMethod<S, Values> {
  return {
    ...method,
    kind: "heuristic",
    check(name, instance, spec) {
      method.check?.(name, instance, spec);
      checkTables(name, instance.geometry, spec);
      checkSearches(name, instance.geometry);
    },
    *run(run, parameters, name) {
      const { distances, spec, settings } = run;
      checkTables(name, distances.geometry, spec, settings.threadCount);
      const movable = spec.p - spec.open.length;
      if (movable === 0 || movable === freeSites(run).length) {
        const only = { centers: randomPlan(run) };
        run.offer(only, evaluate(distances, spec, only));
        return;
      }
      for (const step of method.search(run, parameters)) {
        if (step === MOVE && run.iterationsLeft-- <= 0) return;
        yield 1;
      }
    },
  };
}
