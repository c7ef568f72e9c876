import type { Random } from "../../../common/random";

/** The clients that a search on the plane attends to, with their weights and the centers that reach them. */
export class TrackedClients {
  count = 0;
  ids = new Int32Array(64);
  x = new Float64Array(64);
  y = new Float64Array(64);
  weights = new Int32Array(64);
  /** How many centers reach it. */
  reached = new Int32Array(64);
  /** The XOR of their slots, which is the slot itself once only one is left. */
  slotMix = new Int32Array(64);
  /** The move at which it was last uncovered. */
  missedAt = new Int32Array(64);
  uncovered = new Int32Array(64);
  uncoveredCount = 0;
  /** Squared. */
  radius = 0;

  /** The centers' places, by slot. */
  constructor(
    readonly centerX: Float64Array,
    readonly centerY: Float64Array,
  ) {}

  add(id: number, x: number, y: number, move: number): void {
    if (this.count === this.ids.length) this.enlarge();
    const client = this.count++;
    this.ids[client] = id;
    this.x[client] = x;
    this.y[client] = y;
    this.weights[client] = 1;
    this.missedAt[client] = move;
    this.recount(client);
  }

  /** After a change to the radius. */
  recountAll(): void {
    this.uncoveredCount = 0;
    for (let client = 0; client < this.count; client++) this.recount(client);
  }

  /** Keeps the clients that were uncovered last. */
  keepRecent(most: number): void {
    if (this.count <= most) return;
    const since = this.missedAt.slice(0, this.count).sort()[this.count - most];
    let next = 0;
    for (let client = 0; client < this.count; client++) {
      if (this.missedAt[client] < since) continue;
      for (const field of [this.ids, this.x, this.y, this.weights, this.missedAt])
        field[next] = field[client];
      next++;
    }
    this.count = next;
    this.recountAll();
  }

  moveCenter(slot: number, toX: number, toY: number): void {
    const { x, y, reached, slotMix, uncovered, radius, count } = this;
    const fromX = this.centerX[slot];
    const fromY = this.centerY[slot];
    let missed = 0;
    for (let client = 0; client < count; client++) {
      const across = x[client];
      const up = y[client];
      const change =
        +((toX - across) * (toX - across) + (toY - up) * (toY - up) <= radius) -
        +((fromX - across) * (fromX - across) + (fromY - up) * (fromY - up) <= radius);
      if (change !== 0) {
        reached[client] += change;
        slotMix[client] ^= slot;
      }
      if (reached[client] === 0) uncovered[missed++] = client;
    }
    this.uncoveredCount = missed;
    this.centerX[slot] = toX;
    this.centerY[slot] = toY;
  }

  anyUncovered(random: Random): number {
    return this.uncovered[random.below(this.uncoveredCount)];
  }

  private recount(client: number): void {
    const { centerX, centerY } = this;
    this.reached[client] = this.slotMix[client] = 0;
    for (let slot = 0; slot < centerX.length; slot++) {
      const across = centerX[slot] - this.x[client];
      const up = centerY[slot] - this.y[client];
      if (across * across + up * up > this.radius) continue;
      this.reached[client]++;
      this.slotMix[client] ^= slot;
    }
    if (this.reached[client] === 0) this.uncovered[this.uncoveredCount++] = client;
  }

  private enlarge(): void {
    for (const name of ["ids", "weights", "reached", "slotMix", "missedAt", "uncovered"] as const) {
      const larger = new Int32Array(2 * this.count);
      larger.set(this[name]);
      this[name] = larger;
    }
    for (const name of ["x", "y"] as const) {
      const larger = new Float64Array(2 * this.count);
      larger.set(this[name]);
      this[name] = larger;
    }
  }
}
