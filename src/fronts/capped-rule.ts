import { justBelow } from "../common/numbers";
import type { Random } from "../common/random";
import type { CoverRule, RowWriter, Shortcuts } from "../engines/cover/rule";
import type { Plan } from "../problems/variant";
import { NO_CAP, type Scores } from "./oracle";

/** A rule for the objective, whose covers also keep a cap on the other axis of a front. */
export abstract class CappedRule implements CoverRule {
  abstract readonly clientCount: number;
  abstract readonly dense: boolean;
  readonly shortcuts?: Shortcuts;
  readonly columnCount: number;
  readonly costs: Float64Array | undefined;
  readonly forced: readonly number[];
  readonly banned: readonly number[];
  /** Of the columns that were measured last. */
  scores: Scores = { objective: Infinity, against: Infinity };

  constructor(protected main: CoverRule) {
    this.columnCount = main.columnCount;
    this.costs = main.costs;
    this.forced = main.forced;
    this.banned = main.banned;
  }

  get budget(): number {
    return this.main.budget;
  }

  abstract setCap(against: number): void;
  abstract measure(columns: readonly number[], radii: Float64Array, groups: Int32Array): void;
  /** The widest caps at which the rows of these clients are as they are now. */
  abstract widen(witness: readonly number[], radius: number): Scores;

  writeRows(client: number, radius: number, rows: RowWriter): void {
    this.main.writeRows(client, radius, rows);
  }

  nextRadius(client: number, radius: number): number {
    return this.main.nextRadius(client, radius);
  }

  complete(columns: readonly number[], random: Random): number[] {
    return this.main.complete(columns, random);
  }

  toPlan(columns: readonly number[]): Plan {
    return this.main.toPlan(columns);
  }

  toColumns(plan: Plan): number[] {
    return this.main.toColumns(plan);
  }
}

export function largest(radii: Float64Array): number {
  let most = 0;
  for (let client = 0; client < radii.length; client++) if (radii[client] > most) most = radii[client];
  return most;
}

/** The largest radius at which a rule gives these clients the rows that they have at `radius`. */
export function lastRadiusAlike(rule: CoverRule, clients: readonly number[], radius: number): number {
  const next = clients.reduce((least, client) => Math.min(least, rule.nextRadius(client, radius)), Infinity);
  return next === Infinity ? NO_CAP : justBelow(next);
}
