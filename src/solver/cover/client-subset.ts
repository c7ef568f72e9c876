import { range } from "../../common/numbers";
import type { Random } from "../../common/random";
import type { CoverRule } from "./rule";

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
    this.radii = new Float64Array(rule.clientCount);
    this.groups = new Int32Array(rule.clientCount);
  }

  add(client: number): void {
    if (this.member[client]) return;
    this.member[client] = 1;
    this.clients.push(client);
  }

  /** The objective of the columns, over all clients. */
  measure(columns: readonly number[]): number {
    const { radii } = this;
    this.rule.measure(columns, radii, this.groups);
    let objective = 0;
    for (let client = 0; client < radii.length; client++) objective = Math.max(objective, radii[client]);
    return objective;
  }

  /** Adds clients that the last measured columns leave outside the radius: per group, the worst and a random one. */
  admitOutside(radius: number): void {
    const { radii, groups, member } = this;
    const picks = new Map<number, { worst: number; any: number; seen: number }>();
    for (let client = 0; client < radii.length; client++) {
      if (radii[client] <= radius || member[client]) continue;
      const pick = picks.get(groups[client]);
      if (!pick) picks.set(groups[client], { worst: client, any: client, seen: 1 });
      else {
        if (radii[client] > radii[pick.worst]) pick.worst = client;
        if (this.random.below(++pick.seen) === 0) pick.any = client;
      }
    }
    if (picks.size === 0) throw new Error(`A cover rule's rows and radii disagree at radius ${radius}.`);
    for (const { worst, any } of picks.values()) {
      this.add(worst);
      this.add(any);
    }
  }
}
