import { quote } from "../../common/checks";
import { type Columns, findColumn } from "./columns";
import { DistanceColumn } from "./distance-column";
import { cellError, cellText, columnName, type Row, type Table } from "./table";
import { plainName } from "./usual-names";

const [BOTH, FORWARD, BACKWARD, T, F] = [0, 1, 2, 3, 4] as const;
/** As OpenStreetMap, OSMnx, osm2pgrouting and ArcGIS write it. OSMnx lists each way of a merged street. */
const WAYS: readonly [RegExp, number][] = [
  [/^(|no?|false|[02](\.0)?|3|b|both|na|nan|null|unknown|reversible|alternating)$/i, BOTH],
  [/^(y|yes|true|1(\.0)?|ft|forward|\[.*true.*\])$/i, FORWARD],
  [/^(-1(\.0)?|tf|reversed?|backward)$/i, BACKWARD],
  [/^t$/i, T],
  [/^f$/i, F],
];

/** The lengths of each row's two ways. A closed way is infinite. */
export interface Ways {
  readonly forward: Float64Array;
  readonly backward: Float64Array;
  /** Whether a two-way street may be listed once for each way. */
  readonly mayListBoth: boolean;
}

/** Reads the columns that say which ways an edge leads. */
export class EdgeWays {
  /** By role, for the account of how the file was read. */
  readonly columns: { oneway?: number; reverse?: number; "one-way by"?: number[] };
  private readonly costs: DistanceColumn[];
  private readonly costColumns: number[];
  private readonly ways: Uint8Array;
  private readonly known = new Map<unknown, number>();
  private count = 0;

  constructor(
    private readonly table: Table,
    chosen: Columns,
    distanceColumn: number,
    capacity: number,
  ) {
    const names = table.header.map(plainName);
    const find = (...wanted: string[]) => {
      const column = chosen.reverse === null ? -1 : names.findIndex((name) => wanted.includes(name));
      return column < 0 ? undefined : column;
    };
    const length = names[distanceColumn];
    const reverse =
      findColumn(table, "reverse", chosen) ??
      (length ? find(`reverse${length}`, `rev${length}`, length === "cost" ? "rcost" : "?") : undefined);
    const signs = [find("cost"), find("reversecost")].filter((column) => column !== undefined);
    if (chosen.oneway) this.columns = { oneway: findColumn(table, "oneway", chosen) };
    else if (reverse !== undefined) this.columns = { reverse };
    else
      this.columns =
        signs.length === 2 ? { "one-way by": signs } : { oneway: findColumn(table, "oneway", chosen) };
    this.costColumns =
      this.columns["one-way by"] ?? (this.columns.reverse === undefined ? [] : [this.columns.reverse]);
    this.costs = this.costColumns.map(() => new DistanceColumn(table, capacity, true));
    this.ways = new Uint8Array(this.columns.oneway === undefined ? 0 : capacity);
  }

  add(row: Row): void {
    const { oneway } = this.columns;
    for (let index = 0; index < this.costs.length; index++)
      this.costs[index].add(row, this.costColumns[index]);
    if (oneway === undefined) return;
    const text = cellText(row.cells[oneway]);
    const way = this.known.get(text) ?? WAYS.find(([pattern]) => pattern.test(text))?.[1];
    if (way === undefined) {
      const fault = `whether an edge is one-way must be yes, no or -1, not ${quote(text)}. To do without the column, pass columns: { oneway: null }.`;
      throw cellError(this.table, row.line, oneway, fault);
    }
    this.known.set(text, way);
    this.ways[this.count++] = way;
  }

  /** Beside B, Geofabrik's F and T mean from and to. Otherwise they are false and true. */
  private letters(): { [T]: number; [F]: number } {
    if (this.known.has("B")) return { [T]: BACKWARD, [F]: FORWARD };
    if (this.known.has("T") || this.known.has("F")) {
      const column = columnName(this.table, this.columns.oneway as number);
      this.table.notes?.warn(
        this.table.source,
        `in ${column}, T is read as one-way and F as two-way. If they mean to and from, write -1 and 1.`,
      );
    }
    return { [T]: FORWARD, [F]: BOTH };
  }

  /** Undefined where no column says. */
  finish(lengths: Float64Array): Ways | undefined {
    const costs = this.costs.map((column) => column.finish());
    const { noRoute } = this.table;
    const where = (open: (edge: number) => boolean, values = lengths) =>
      values.map((length, edge) => (open(edge) && length !== noRoute ? length : Infinity));
    const saysNothing = costs.some((values) => values.every(Number.isNaN));
    if (saysNothing && !lengths.some((length) => length < 0)) return undefined;
    if (costs.length > 0) {
      const [ahead, back] = costs.length === 2 ? costs : [lengths, costs[0]];
      const isOpen = (values: Float64Array) => (edge: number) =>
        values[edge] >= 0 && values[edge] !== noRoute;
      return {
        forward: where(isOpen(ahead)),
        backward: where(isOpen(back), costs.length === 2 ? lengths : back),
        mayListBoth: false,
      };
    }
    if (this.columns.oneway === undefined) return undefined;
    const letters = this.letters();
    const saysTwoWay = /twoway|bidirectional/.test(plainName(this.table.header[this.columns.oneway] ?? ""));
    const ways = this.ways
      .map((way) => (way === T || way === F ? letters[way] : way))
      .map((way) => (saysTwoWay ? (way === BOTH ? FORWARD : BOTH) : way));
    return {
      forward: where((edge) => ways[edge] !== BACKWARD),
      backward: where((edge) => ways[edge] !== FORWARD),
      mayListBoth: true,
    };
  }
}
