import type { Random } from "../../common/random";
import type { Plan } from "../../problems/variant";
import type { Distances } from "../../space/distances";
import type { CoverMatrix } from "./matrix";

/** Receives the rows Σ coefficient × column ≥ demand, one after another. */
export interface RowWriter {
  /** A positive whole coefficient. A column may appear once per row. Banned columns are skipped. */
  add(column: number, coefficient: number): void;
  end(demand: number): void;
}

export interface Measurement {
  readonly objective: number;
  /** Some of the clients outside the radius, spread out. Empty only if there are none. */
  readonly outside: readonly number[];
  readonly effort: number;
}

export interface BuiltMatrix {
  readonly matrix: CoverMatrix;
  readonly effort: number;
}

/** How a finder reads a rule. */
export interface RuleReader {
  /** The clients' matrix. It may lack dominated columns, but none of the `present` ones. */
  matrixOf(clients: readonly number[], radius: number, present: readonly number[]): BuiltMatrix;
  measureOutside(columns: readonly number[], radius: number): Measurement;
}

/**
 * Ways round `writeRows` and `measure`, where a client's rows follow from the sites in its reach. Column c stands at
 * site c modulo their number, and the costs of a site's later columns rise with that of its first.
 */
export interface Shortcuts extends Pick<RuleReader, "measureOutside"> {
  readonly distances: Distances;
  /** So many centers in reach satisfy any client. */
  readonly copies: number;
  /** Whether a client's own site counts for more than the others in its reach. */
  readonly ownSiteCounts: boolean;
  /** Which client of the space this one is, and the unweighted length that the radius allows it. */
  reachOf(client: number, radius: number): { client: number; limit: number };
  /** The client's rows, as if these were all the sites in its reach. */
  writeRowsOn(client: number, sites: Int32Array, rows: RowWriter): void;
}

/**
 * How a variant turns a radius into a covering problem. A set of columns within the budget serves a
 * client within the radius exactly when it satisfies that client's rows.
 */
export interface CoverRule {
  readonly clientCount: number;
  readonly columnCount: number;
  /** The most that the chosen columns may cost, the forced ones included. */
  readonly budget: number;
  /** Per column. Absent means 1 each. They and the budget are whole numbers, as from `countAmounts`. */
  readonly costs?: Float64Array;
  readonly forced: readonly number[];
  readonly banned: readonly number[];
  /** Whether to work on all clients from the start. It pays where each center serves few of them. */
  readonly dense: boolean;
  readonly shortcuts?: Shortcuts;

  /** The radius is finite, so an unreachable pair never covers. */
  writeRows(client: number, radius: number, rows: RowWriter): void;
  /** The least radius above this one at which the client's rows change, or Infinity. */
  nextRadius(client: number, radius: number): number;
  /**
   * Writes the least radius within which the columns serve each client. `groups` gets a label that
   * neighbouring clients share, such as their nearest center, to spread the clients picked from it.
   */
  measure(columns: readonly number[], radii: Float64Array, groups: Int32Array): void;
  /** Adds columns until the set is a whole plan, such as one of exactly p centers. */
  complete(columns: readonly number[], random: Random): number[];
  /** Takes a completed set. */
  toPlan(columns: readonly number[]): Plan;
  toColumns(plan: Plan): number[];
}
