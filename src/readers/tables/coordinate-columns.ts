import { quote } from "../../common/checks";
import { looksLikeDegrees, mayBeDegrees } from "../../instance/doubts/degrees";
import type { Coordinates } from "../../instance/projection";
import { chosenSystem, findSystem, type System } from "../geo/crs";
import { type Ground, onGround } from "../geo/ground";
import { type Position, positionOf, shapeName } from "../geo/position";
import type { CoordinateChoice } from "./coordinate-choice";
import { heedHeading, sideColumn } from "./hemispheres";
import type { NumberColumn } from "./number-column";
import { type Owner, QuantityColumn } from "./quantity-column";
import {
  cellError,
  columnName,
  firstRows,
  incompleteAdvice,
  isBlank,
  type Row,
  SAMPLE_ROWS,
  skipAdvice,
  type Table,
} from "./table";
import { plainName } from "./usual-names";

/** Reads where each place is, from two columns or from one. */
export class CoordinateColumns {
  readonly quantities: [x: QuantityColumn, y: QuantityColumn];
  /** The table's columns that it uses. */
  readonly used: number[];
  private readonly system: System | undefined;
  private readonly inDegrees: boolean;
  private readonly isLatFirst: boolean = false;
  /** Per axis, a column of N and S, or of E and W. */
  private readonly sides: (number | undefined)[] = [];
  private hasPolygons = false;
  private wraps = false;

  constructor(
    private readonly table: Table,
    private readonly choice: CoordinateChoice,
    capacity: number,
    private readonly owner: Owner,
  ) {
    const positions =
      choice.kind === "geometry"
        ? firstRows(table, SAMPLE_ROWS).flatMap(({ cells }) => positionOf(cells[choice.x]) ?? [])
        : [];
    const isLatLon = choice.kind === "degrees" || ["pair", "named"].includes(positions[0]?.form);
    const system = this.systemOf(positions[0]);
    this.system = isLatLon && system?.kind !== "geographic" ? undefined : system;
    this.inDegrees = isLatLon || system?.kind === "geographic";
    if (["pair", "list"].includes(positions[0]?.form)) this.isLatFirst = this.orderOf(positions);
    if (choice.kind === "degrees")
      this.sides = [sideColumn(table, choice.x, /^[EW]$/i), sideColumn(table, choice.y, /^[NS]$/i)];
    this.quantities = [
      new QuantityColumn(table, this.inDegrees ? "lon" : "x", choice.x, capacity, owner),
      new QuantityColumn(table, this.inDegrees ? "lat" : "y", choice.y, capacity, owner),
    ];
    this.used = [choice.x, choice.y, ...this.sides.filter((side) => side !== undefined)];
  }

  private systemOf(first: Position | undefined): System | undefined {
    const { crs, declaredCrs, notes, source } = this.table;
    const declared =
      this.choice.kind !== "geometry" ? undefined : first?.srid ? `EPSG:${first.srid}` : declaredCrs;
    if (crs !== undefined && !(declared && this.table.inheritsCrs)) return chosenSystem(crs);
    const system = declared === undefined ? undefined : findSystem(declared);
    if (declared !== undefined && !system)
      notes?.warn(
        source,
        `its coordinate system ${quote(declared)} is unknown. Name it with the option crs.`,
      );
    return system;
  }

  /** People write the latitude first, and programs write lists as x, y. The heading or the range may know better. */
  private orderOf(positions: Position[]): boolean {
    const heading = plainName(this.table.header[this.choice.x] ?? "");
    if (/^xy$|(lon|lng).*lat/.test(heading) || positions.some(({ x }) => Math.abs(x) > 90)) return false;
    if (/lat.*(lon|lng)/.test(heading) || positions[0].form === "pair") return true;
    const mayBeEither = positions.every(({ y }) => Math.abs(y) <= 90);
    if (!mayBeEither) return positions.every(({ y }) => Math.abs(y) <= 180 && !Number.isInteger(y));
    if (positions.some(({ x }) => !Number.isInteger(x))) {
      const column = columnName(this.table, this.choice.x);
      this.table.notes?.warn(
        this.table.source,
        `${column} is read as x or longitude first. If latitude is first, name the column lat_lon.`,
      );
    }
    return false;
  }

  add(row: Row): void {
    const { 0: x, 1: y } = this.quantities;
    if (this.choice.kind !== "geometry") {
      const { 0: east, 1: north } = this.sides;
      x.add(row, east === undefined ? undefined : `${row.cells[this.choice.x]} ${row.cells[east]}`);
      y.add(row, north === undefined ? undefined : `${row.cells[this.choice.y]} ${row.cells[north]}`);
      return;
    }
    const position = positionOf(row.cells[this.choice.x], this.inDegrees);
    if (!position) throw this.shapeError(row);
    this.hasPolygons ||= position.form === "polygon";
    x.add(row, this.isLatFirst ? position.y : position.x);
    y.add(row, this.isLatFirst ? position.x : position.y);
  }

  private shapeError(row: Row): Error {
    const { table, choice } = this;
    const cell = row.cells[choice.x];
    const shape = shapeName(cell);
    const fault = isBlank(cell)
      ? `is missing.${incompleteAdvice(table, row.line)}`
      : `must be a point or a polygon with coordinates, not ${shape ? `this ${quote(shape)}` : quote(cell)}.` +
        skipAdvice(table, row.line) +
        (/line/i.test(shape ?? "")
          ? " If the lines are edges, name their columns: { from, to, distance }."
          : "");
    return cellError(table, row.line, choice.x, `the position of ${this.owner(row, "x")} ${fault}`);
  }

  private asDegrees({ x, y }: Coordinates): void {
    const { table, choice, sides } = this;
    if (choice.kind === "degrees" && sides[0] === undefined)
      heedHeading(table, x, "west", choice.x, choice.y);
    if (choice.kind === "degrees" && sides[1] === undefined)
      heedHeading(table, y, "south", choice.y, choice.x);
    for (let place = 0; place < x.length; place++) {
      if (x[place] <= 180) continue;
      x[place] -= 360;
      this.wraps = true;
    }
  }

  /** Shapes are mostly in degrees, so where they name no system the numbers decide. */
  private guessDegrees(points: Coordinates, forMapOnly: boolean): boolean {
    const isShape = this.choice.kind === "geometry";
    if (!(isShape || forMapOnly) || this.table.isPlanar || !mayBeDegrees(points)) return false;
    const isClear = looksLikeDegrees(points);
    if (isShape && !isClear) {
      const doubt =
        'it names no coordinate system, and is read as degrees. If it is planar, pass metric: "euclidean".';
      this.table.notes?.warn(this.table.source, doubt);
    }
    return isShape || isClear;
  }

  /** `forMapOnly`: no distance depends on the coordinates, so that x and y may be taken for degrees on their looks. */
  finish(neighbours: readonly NumberColumn[], forMapOnly: boolean): Ground {
    const { table, system } = this;
    const [x, y] = this.quantities.map(({ numbers }) => numbers.finish(neighbours));
    if (this.inDegrees) this.asDegrees({ x, y });
    if (system?.kind === "web-mercator" && looksLikeDegrees({ x, y }))
      table.notes?.warn(
        table.source,
        `its coordinates look like degrees, not like ${system.name}. If so, pass crs: "EPSG:4326".`,
      );
    const ground = system
      ? onGround({ x, y }, system)
      : { x, y, geographic: this.inDegrees || this.guessDegrees({ x, y }, forMapOnly) };
    table.notes?.read(
      table.source,
      this.describe(ground.geographic && system?.kind !== "web-mercator"),
      this.hasPolygons && "polygons by their centroids",
      this.wraps && "longitudes above 180 count as west",
      system && `in ${system.name}${system.kind === "web-mercator" ? ", converted to degrees" : ""}`,
    );
    return ground;
  }

  private describe(inDegrees: boolean): string {
    const [x, y] = [this.choice.x, this.choice.y].map((column) => columnName(this.table, column));
    if (this.choice.kind !== "geometry") return inDegrees ? `lat ${y}, lon ${x}` : `x ${x}, y ${y}`;
    return `${!inDegrees ? "x, y" : this.isLatFirst ? "lat, lon" : "lon, lat"} ${x}`;
  }
}
