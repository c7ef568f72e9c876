import type { Random } from "../../../common/random";
import type { Embedding } from "../../../space/boxes/embedding";
import { squareOf } from "../../../space/chords";

/** The clients that a roaming search attends to, with their weights and the centers that reach them. */
export class TrackedClients {
  count = 0;
  ids = new Int32Array(64);
  x = new Float64Array(64);
  y = new Float64Array(64);
  z = new Float64Array(64);
  /** Up to which a center reaches it. */
  squares = new Float64Array(64);
  weights = new Int32Array(64);
  /** How many centers reach it. */
  reached = new Int32Array(64);
  /** The XOR of their slots, which is the slot itself once only one is left. */
  slotMix = new Int32Array(64);
  /** The move at which it was last uncovered. */
  missedAt = new Int32Array(64);
  uncovered = new Int32Array(64);
  uncoveredCount = 0;
  /** The centers' positions, by slot. */
  private readonly centerX: Float64Array;
  private readonly centerY: Float64Array;
  private readonly centerZ: Float64Array;

  constructor(
    private readonly embedding: Embedding,
    p: number,
  ) {
    [this.centerX, this.centerY, this.centerZ] = [0, 1, 2].map(() => new Float64Array(p));
  }

  add(id: number, square: number, move: number): void {
    const { x, y, z } = this.embedding.clients;
    if (this.count === this.ids.length) this.enlarge();
    const client = this.count++;
    this.ids[client] = id;
    this.x[client] = x[id];
    this.y[client] = y[id];
    this.z[client] = z ? z[id] : 0;
    this.squares[client] = square;
    this.weights[client] = 1;
    this.missedAt[client] = move;
    this.recount(client);
  }

  /** After a change to the squares. */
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
      for (const field of [this.ids, this.x, this.y, this.z, this.squares, this.weights, this.missedAt])
        field[next] = field[client];
      next++;
    }
    this.count = next;
    this.recountAll();
  }

  moveCenter(slot: number, site: number): void {
    const { x, y, z, squares, reached, slotMix, uncovered, count } = this;
    const { sites, chords } = this.embedding;
    const { cross } = chords;
    const toX = sites.x[site];
    const toY = sites.y[site];
    const toZ = sites.z ? sites.z[site] : 0;
    const fromX = this.centerX[slot];
    const fromY = this.centerY[slot];
    const fromZ = this.centerZ[slot];
    let missed = 0;
    for (let client = 0; client < count; client++) {
      const change =
        +(squareOf(toX - x[client], toY - y[client], toZ - z[client], cross) <= squares[client]) -
        +(squareOf(fromX - x[client], fromY - y[client], fromZ - z[client], cross) <= squares[client]);
      if (change !== 0) {
        reached[client] += change;
        slotMix[client] ^= slot;
      }
      if (reached[client] === 0) uncovered[missed++] = client;
    }
    this.uncoveredCount = missed;
    this.centerX[slot] = toX;
    this.centerY[slot] = toY;
    this.centerZ[slot] = toZ;
  }

  anyUncovered(random: Random): number {
    return this.uncovered[random.below(this.uncoveredCount)];
  }

  private recount(client: number): void {
    const { centerX, centerY, centerZ } = this;
    const { cross } = this.embedding.chords;
    this.reached[client] = this.slotMix[client] = 0;
    for (let slot = 0; slot < centerX.length; slot++) {
      const across = centerX[slot] - this.x[client];
      const up = centerY[slot] - this.y[client];
      if (!(squareOf(across, up, centerZ[slot] - this.z[client], cross) <= this.squares[client])) continue;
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
    for (const name of ["x", "y", "z", "squares"] as const) {
      const larger = new Float64Array(2 * this.count);
      larger.set(this[name]);
      this[name] = larger;
    }
  }
}
