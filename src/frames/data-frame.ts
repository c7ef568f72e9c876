import { packagePath } from "../common/paths";
import type { DanfoFrame, DanfoOptions } from "./danfo-types";
import { FRAME_METHODS, type FrameMethods } from "./frame-methods";
import type { Cell, Table } from "./table";

/** A danfo.js DataFrame that also displays as a table and saves to CSV, Excel, LaTeX and Markdown. */
export type DataFrame = FrameMethods & DanfoFrame;

export interface DataFrameConstructor {
  new (data?: unknown, options?: DanfoOptions): DataFrame;
  readonly prototype: DataFrame;
}

let loaded: DataFrameConstructor | undefined;

/** danfo makes each column a property, so a column named "values" or "__proto__" would break its frame. */
function protectMembers(prototype: Record<string, unknown>): void {
  const expose = prototype.$setInternalColumnDataProperty as (this: DataFrame, name: string) => void;
  const mayBeHidden = (name: string): boolean =>
    typeof Object.getOwnPropertyDescriptor(prototype, name)?.value === "function" &&
    !(name in FRAME_METHODS || name === "column" || name.startsWith("$"));
  prototype.$setInternalColumnDataProperty = function (this: DataFrame, only?: string): void {
    for (const name of (only ? [only] : this.columns).map(String)) {
      if (name === "" || Object.hasOwn(this, name)) continue;
      if (!(name in this) || mayBeHidden(name)) expose.call(this, name);
    }
  };
}

function loadDanfo(): DataFrameConstructor {
  if (loaded) return loaded;
  const danfo = require(packagePath("dist", "danfo", "index.js"));
  Object.assign(danfo.DataFrame.prototype, FRAME_METHODS);
  Object.assign(danfo.Series.prototype, FRAME_METHODS);
  protectMembers(danfo.DataFrame.prototype);
  loaded = danfo.DataFrame as DataFrameConstructor;
  return loaded;
}

/** The DataFrame class of danfo.js, loaded on first use. */
export const DataFrame = new Proxy(function DataFrame() {} as unknown as DataFrameConstructor, {
  construct: (_stub, given, subclass): object => Reflect.construct(loadDanfo(), given, subclass),
  // `new` and `instanceof` both ask for the prototype.
  get: (stub, name): unknown => (name === "prototype" ? loadDanfo().prototype : Reflect.get(stub, name)),
});

/** danfo's own guess would take the id "007" for a number. */
function typeOf(rows: Table["rows"], column: number): string {
  const all = (test: (cell: Cell) => boolean): boolean => rows.every((row) => test(row[column]));
  if (all(Number.isInteger)) return "int32";
  if (all((cell) => typeof cell === "number")) return "float32";
  return all((cell) => typeof cell === "boolean") ? "boolean" : "string";
}

export function toFrame({ columns, rows }: Table): DataFrame {
  const dtypes = columns.map((_, column) => typeOf(rows, column));
  return new (loadDanfo())(rows, { columns: [...columns], dtypes });
}
