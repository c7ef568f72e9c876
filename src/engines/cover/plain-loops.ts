import type { Random } from "../../common/random";
import { MatrixBuilder } from "./matrix-builder";
import type { BuiltMatrix, CoverRule, Measurement, RuleReader } from "./rule";

/** Reads a rule by `writeRows` and `measure`, which look at every site and every client. */
export class PlainLoops implements RuleReader {
  private readonly builder: MatrixBuilder;
  private readonly radii: Float64Array;
  private readonly groups: Int32Array;

  constructor(
    private readonly rule: CoverRule,
    private readonly random: Random,
  ) {
    this.builder = new MatrixBuilder(rule);
    this.radii = new Float64Array(rule.clientCount);
    this.groups = new Int32Array(rule.clientCount);
  }

  matrixOf(clients: readonly number[], radius: number): BuiltMatrix {
    return { matrix: this.builder.build(clients, radius), effort: this.rule.columnCount / 20 };
  }

  /** Picks per group the worst client and a random one. */
  measureOutside(columns: readonly number[], radius: number): Measurement {
    const { radii, groups } = this;
    this.rule.measure(columns, radii, groups);
    const picks = new Map<number, { worst: number; any: number; seen: number }>();
    let objective = 0;
    for (let client = 0; client < radii.length; client++) {
      objective = Math.max(objective, radii[client]);
      if (radii[client] <= radius) continue;
      const pick = picks.get(groups[client]);
      if (!pick) picks.set(groups[client], { worst: client, any: client, seen: 1 });
      else {
        if (radii[client] > radii[pick.worst]) pick.worst = client;
        if (this.random.below(++pick.seen) === 0) pick.any = client;
      }
    }
    const outside = [...picks.values()].flatMap(({ worst, any }) => [worst, any]);
    return { objective, outside, effort: radii.length / 20 };
  }
}
