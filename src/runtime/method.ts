import type { InstanceData } from "../instance/instance-data";
import type { Spec } from "../problems/variant";
import type { MethodParameters, Run } from "./run";

/**
 * Work that pauses every few milliseconds. Each pause yields the effort spent since the last one, in
 * rough microseconds estimated from counted operations. A clock would make one-thread runs irreproducible.
 * When the run ends, the generator is closed at its next pause, so it need not check the limits itself.
 */
export type Steps<Result = void> = Generator<number, Result, void>;

/** What a task yields in place of an effort, to wait for what only an `await` can load. */
export const NEEDS_LOADING = -1;

/** The effort of a search between two pauses. */
export const PAUSE_EFFORT = 2000;

/** A variant's link to the default solver. */
export interface Solver<S extends Spec = Spec> {
  /** The best heuristic. Several copies run with different random streams when there are threads to spare. */
  search(run: Run<S>): Steps;
  /** Raises the lower bound until it meets the best plan, and offers the plans it meets. */
  prove(run: Run<S>): Steps;
  /** An estimate of the memory one thread needs, so that a hopeless solve is refused first. */
  bytesNeeded?(instance: InstanceData, spec: S): number;
}

/** An algorithm that `solve({ method })` takes by name. */
export interface NamedMethod<S extends Spec = Spec> {
  /** Author and year. */
  readonly source: string;
  readonly kind: "heuristic" | "exact";
  /** Exact methods always may. */
  readonly usesMilp?: boolean;
  /** Whether it runs on every thread, not on one. */
  readonly parallel?: boolean;
  /** Checks a user's parameters and fills in the paper's defaults. Absent where there are none. */
  parameters?(given: MethodParameters, instance: InstanceData, spec: S): MethodParameters;
  /** Throws, naming the method, for a problem it does not support or a model too large to build. */
  check?(instance: InstanceData, spec: S): void;
  run(run: Run<S>): Steps;
}

export type NamedMethods<S extends Spec = Spec> = Readonly<Record<string, NamedMethod<S>>>;
