import { doubled } from "../../common/doubled";
import { indices } from "../../common/numbers";
import { type CoverMatrix, transpose } from "./matrix";
import type { CoverRule, RowWriter } from "./rule";

const FORCED = -1;
const BANNED = -2;

/** Writes a rule's rows into a matrix. Its buffers are reused, so a matrix lasts until the next build. */
export class MatrixBuilder implements RowWriter {
  /** Per column of the rule: its number in the matrix, or that it is forced or banned. */
  private readonly placeOf: Int32Array;
  private allColumns: Int32Array | undefined;
  private items = new Int32Array(4096);
  private coefficients = new Int32Array(4096);
  private size = 0;
  private starts = [0];
  private demands: number[] = [];
  private rowClients: number[] = [];
  private client = 0;
  private alreadyMet = 0;

  constructor(private readonly rule: CoverRule) {
    this.placeOf = new Int32Array(rule.columnCount);
    for (const column of rule.forced) this.placeOf[column] = FORCED;
    for (const column of rule.banned) this.placeOf[column] = BANNED;
  }

  build(clients: Iterable<number>, radius: number): CoverMatrix {
    this.allColumns ??= indices(this.rule.columnCount);
    return this.buildOn(this.allColumns, clients, (client) => this.rule.writeRows(client, radius, this));
  }

  /** A matrix of just these columns. `write` gets each client with its position, and may add no other column. */
  buildOn(
    columnIds: Int32Array,
    clients: Iterable<number>,
    write: (client: number, at: number) => void,
  ): CoverMatrix {
    const { rule, placeOf } = this;
    const costs = new Float64Array(columnIds.length);
    for (let place = 0; place < columnIds.length; place++) {
      const column = columnIds[place];
      if (placeOf[column] >= 0) placeOf[column] = place;
      costs[place] = rule.costs?.[column] ?? 1;
    }
    this.size = 0;
    this.starts = [0];
    this.demands = [];
    this.rowClients = [];
    let at = 0;
    for (const client of clients) {
      this.client = client;
      write(client, at++);
    }
    const rows = {
      count: this.demands.length,
      starts: new Int32Array(this.starts),
      items: this.items,
      coefficients: this.demands.some((demand) => demand > 1) ? this.coefficients : undefined,
    };
    return {
      rows,
      columns: transpose(rows, columnIds.length),
      demands: new Int32Array(this.demands),
      costs,
      budget: rule.forced.reduce((left, column) => left - (rule.costs?.[column] ?? 1), rule.budget),
      rowClients: new Int32Array(this.rowClients),
      columnIds,
      chosen: rule.forced,
      forcingClients: [],
    };
  }

  add(column: number, coefficient: number): void {
    const place = this.placeOf[column];
    if (place < 0) {
      if (place === FORCED) this.alreadyMet += coefficient;
      return;
    }
    if (this.size === this.items.length) {
      this.items = doubled(this.items);
      this.coefficients = doubled(this.coefficients);
    }
    this.items[this.size] = place;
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
