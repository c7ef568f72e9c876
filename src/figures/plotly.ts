/** An object of plain Plotly JSON. See Plotly's figure reference for the keys. */
export interface PlotlyObject {
  [attribute: string]: unknown;
}

export interface Trace extends PlotlyObject {
  type: string;
  name?: string;
}

export type Layout = PlotlyObject;

export interface FigureData {
  readonly data: Trace[];
  readonly layout: Layout;
}

function isObject(value: unknown): value is PlotlyObject {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** A deep merge that changes neither side. Arrays are replaced whole. */
export function merge(base: PlotlyObject, changes: PlotlyObject): PlotlyObject {
  const merged = new Map(Object.entries(base));
  for (const [key, change] of Object.entries(changes)) {
    const old = merged.get(key);
    // Plotly ignores a title that is a bare string, though everyone writes one.
    const value = key === "title" && typeof change === "string" ? { text: change } : change;
    merged.set(key, isObject(value) ? merge(isObject(old) ? old : {}, value) : value);
  }
  return Object.fromEntries(merged);
}
