import { range } from "../../common/numbers";
import type { Random } from "../../common/random";
import type { CoverRule, Measurement } from "./rule";

/** The clients that a cover must serve so far. A few of them usually decide the whole problem. */
export class ClientSubset {
  clients: number[];
  private readonly member: Uint8Array;
  private readonly radii: Float64Array;
  private readonly groups: Int32Array;

  constructor(
    private readonly rule: CoverRule,
    private readonly random: Random,
  ) {
    this.clients = rule.dense ? range(rule.clientCount) : [];
    this.member = new Uint8Array(rule.clientCount).fill(rule.dense ? 1 : 0);
    this.radii = new Float64Array(rule.shortcuts ? 0 : rule.clientCount);
    this.groups = new Int32Array(this.radii.length);
  }

  add(client: number): void {
    if (this.member[client]) return;
    this.member[client] = 1;
    this.clients.push(client);
  }

  keepOnly(kept: readonly number[]): void {
    for (const client of this.clients) this.member[client] = 0;
    this.clients = [];
    for (const client of kept) this.add(client);
  }

  /** Measures the columns on all clients, and adds some of those that they leave outside the radius. */
  grow(columns: readonly number[], radius: number): Measurement {
    const measured = this.rule.shortcuts?.measureOutside(columns, radius) ?? this.measure(columns, radius);
    const before = this.clients.length;
    for (const client of measured.outside) this.add(client);
    if (measured.objective > radius && this.clients.length === before) {
      throw new Error(`A cover rule's rows and radii disagree at radius ${radius}.`);
    }
    return measured;
  }

  /** Picks per group the worst client and a random one. */
  private measure(columns: readonly number[], radius: number): Measurement {
    const { radii, groups, member } = this;
    this.rule.measure(columns, radii, groups);
    const picks = new Map<number, { worst: number; any: number; seen: number }>();
    let objective = 0;
    for (let client = 0; client < radii.length; client++) {
      objective = Math.max(objective, radii[client]);
      if (radii[client] <= radius || member[client]) continue;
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
