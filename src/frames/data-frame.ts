import { checkChoice, checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { packagePath } from "../common/paths";
import type { DanfoFrame, DanfoOptions, DanfoSeries } from "./danfo-types";
import { FRAME_METHODS, type FrameMethods } from "./frame-methods";
import { trackLabels } from "./row-labels";
import type { Cell, Table } from "./table";

/** A danfo.js DataFrame that also displays as a table and saves to CSV, Excel, LaTeX and Markdown. */
export type DataFrame = FrameMethods & DanfoFrame;

/** A danfo.js Series, which displays and saves as a DataFrame does. */
export type Series = FrameMethods & DanfoSeries;

export interface FrameConstructor<Frame> {
  new (data?: unknown, options?: DanfoOptions): Frame;
  readonly prototype: Frame;
}

export interface MergeOptions {
  left: DanfoFrame;
  right: DanfoFrame;
  /** The columns that both have, and whose values must match. */
  on: string[];
  how: "inner" | "outer" | "left" | "right";
}

export interface ConcatOptions {
  dfList: (DanfoFrame | DanfoSeries)[];
  /** 0 puts them below each other, and 1 side by side. */
  axis: 0 | 1;
}

interface Danfo {
  DataFrame: FrameConstructor<DataFrame>;
  Series: FrameConstructor<Series>;
  merge(options: MergeOptions): DataFrame;
  concat(options: ConcatOptions): DataFrame;
}

let loaded: Danfo | undefined;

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

function loadDanfo(): Danfo {
  if (loaded) return loaded;
  const danfo = require(packagePath("dist", "danfo", "index.js"));
  trackLabels(danfo);
  Object.assign(danfo.DataFrame.prototype, FRAME_METHODS);
  Object.assign(danfo.Series.prototype, FRAME_METHODS);
  protectMembers(danfo.DataFrame.prototype);
  loaded = danfo as Danfo;
  return loaded;
}

function onFirstUse<Name extends "DataFrame" | "Series">(name: Name): Danfo[Name] {
  const stub = Object.defineProperty(function Stub() {}, "name", { value: name });
  return new Proxy(stub as unknown as Danfo[Name], {
    construct: (_stub, given, subclass): object => Reflect.construct(loadDanfo()[name], given, subclass),
    // `new` and `instanceof` both ask for the prototype.
    get: (own, key): unknown => (key === "prototype" ? loadDanfo()[name].prototype : Reflect.get(own, key)),
  });
}

/** The DataFrame class of danfo.js, loaded on first use. */
export const DataFrame: FrameConstructor<DataFrame> = onFirstUse("DataFrame");

/** The Series class of danfo.js, loaded on first use. */
export const Series: FrameConstructor<Series> = onFirstUse("Series");

/** danfo's join of two frames on their common columns. */
export function merge(options: MergeOptions): DataFrame {
  checkKeys("merge()", options, ["left", "right", "on", "how"]);
  checkChoice("how", options.how, ["inner", "outer", "left", "right"]);
  // danfo would pair every row with every other.
  const common = options.left.columns.filter((name) => options.right.columns.includes(name));
  if (
    !Array.isArray(options.on) ||
    options.on.length === 0 ||
    options.on.some((name) => !common.includes(name))
  ) {
    const choices = common.map(quote).join(", ") || "they have none";
    throw new InputError(
      `on must list columns that both frames have (${choices}), not ${quote(options.on)}.`,
    );
  }
  return loadDanfo().merge(options);
}

/** danfo's frames or series put together. Series below each other give a Series. */
export function concat(options: { dfList: DanfoSeries[]; axis: 0 }): Series;
export function concat(options: ConcatOptions): DataFrame;
export function concat(options: ConcatOptions): DataFrame | Series {
  checkKeys("concat()", options, ["dfList", "axis"]);
  // danfo would append to the columns of the first.
  return loadDanfo().concat({ ...options, dfList: options.dfList.map((frame) => frame.copy()) });
}

/** danfo's own guess would take the id "007" for a number. */
function typeOf(rows: Table["rows"], column: number): string {
  const all = (test: (cell: Cell) => boolean): boolean => rows.every((row) => test(row[column]));
  if (all(Number.isInteger)) return "int32";
  if (all((cell) => typeof cell === "number")) return "float32";
  return all((cell) => typeof cell === "boolean") ? "boolean" : "string";
}

export function toFrame({ columns, rows }: Table): DataFrame {
  const dtypes = columns.map((_, column) => typeOf(rows, column));
  return new (loadDanfo().DataFrame)(rows, { columns: [...columns], dtypes });
}
