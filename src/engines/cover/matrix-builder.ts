import { checkMemory } from "../../common/memory";
import { indices } from "../../common/numbers";
import { type CoverMatrix, transpose } from "./matrix";
import type { CoverRule, RowWriter } from "./rule";

const FORCED = 1;
const BANNED = 2;

/** The buffers, the transpose and the first reduced copy. */
const BYTES_PER_ENTRY = 32;

export function doubled(values: Int32Array, atLeast = 0): Int32Array<ArrayBuffer> {
  const length = Math.max(2 * values.length, atLeast);
  checkMemory("The covering matrix", length * BYTES_PER_ENTRY, "Use fewer candidate sites.");
  const larger = new Int32Array(length);
  larger.set(values);
  return larger;
}

/** Writes a rule's rows into a matrix. Its buffers are reused, so a matrix lasts until the next build. */
export class MatrixBuilder implements RowWriter {
  private readonly roles: Uint8Array;
  private readonly costs: Float64Array;
  private readonly columnIds: Int32Array;
  private items = new Int32Array(4096);
  private coefficients = new Int32Array(4096);
  private size = 0;
  private starts = [0];
  private demands: number[] = [];
  private rowClients: number[] = [];
  private client = 0;
  private alreadyMet = 0;

  constructor(private readonly rule: CoverRule) {
    this.roles = new Uint8Array(rule.columnCount);
    for (const column of rule.forced) this.roles[column] = FORCED;
    for (const column of rule.banned) this.roles[column] = BANNED;
    this.costs = rule.costs ?? new Float64Array(rule.columnCount).fill(1);
    this.columnIds = indices(rule.columnCount);
  }

  build(clients: Iterable<number>, radius: number): CoverMatrix {
    const { rule, costs, columnIds } = this;
    this.size = 0;
    this.starts = [0];
    this.demands = [];
    this.rowClients = [];
    for (const client of clients) {
      this.client = client;
      rule.writeRows(client, radius, this);
    }
    const rows = {
      count: this.demands.length,
      starts: new Int32Array(this.starts),
      items: this.items,
      coefficients: this.demands.some((demand) => demand > 1) ? this.coefficients : undefined,
    };
    return {
      rows,
      columns: transpose(rows, rule.columnCount),
      demands: new Int32Array(this.demands),
      costs,
      budget: rule.forced.reduce((left, column) => left - costs[column], rule.budget),
      rowClients: new Int32Array(this.rowClients),
      columnIds,
      chosen: rule.forced,
      forcingClients: [],
    };
  }

  add(column: number, coefficient: number): void {
    const role = this.roles[column];
    if (role !== 0) {
      if (role === FORCED) this.alreadyMet += coefficient;
      return;
    }
    if (this.size === this.items.length) {
      this.items = doubled(this.items);
      this.coefficients = doubled(this.coefficients);
    }
    this.items[this.size] = column;
    this.coefficients[this.size++] = coefficient;
  }

  end(demand: number): void {
    const left = demand - this.alreadyMet;
    const start = this.starts[this.starts.length - 1];
    this.alreadyMet = 0;
    if (left <= 0) {
      this.size = start;
      return;
    }
    const { coefficients } = this;
    for (let entry = start; entry < this.size; entry++) {
      if (coefficients[entry] > left) coefficients[entry] = left;
    }
    this.starts.push(this.size);
    this.demands.push(left);
    this.rowClients.push(this.client);
  }
}
