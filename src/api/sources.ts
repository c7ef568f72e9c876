import { type DataFrame, toFrame } from "../frames/data-frame";
import { fieldTable } from "../frames/table";
import { withDoubts } from "../instance/doubts/with-doubts";
import { type Edge, type GraphOptions, instanceFromGraph } from "../instance/from-graph";
import { instanceFromMatrix, type MatrixOptions } from "../instance/from-matrix";
import { listCatalogue } from "../readers/catalogue";
import {
  instanceFromPoints,
  type PointsOptions as RowOptions,
  verticesFromRows,
} from "../readers/from-points";
import { type LoadOptions, loadInstance } from "../readers/load";
import { Instance } from "./instance";

/** Objects, or a DataFrame from any copy of danfo. */
export type Rows =
  readonly object[] | { readonly columns: readonly string[]; readonly values: readonly unknown[] };

export interface PointsOptions extends Omit<RowOptions, "sites"> {
  /** Candidate sites, as rows like the clients'. Default: every client is a site. */
  sites?: Rows;
}

/** Anything else passes through, for the reader to refuse by name. */
function asObjects(rows: Rows): readonly object[] {
  const { columns, values } = (rows ?? {}) as { columns?: string[]; values?: unknown[][] };
  if (!Array.isArray(columns) || !Array.isArray(values)) return rows as readonly object[];
  return values.map((row) => Object.fromEntries(columns.map((name, column) => [name, row[column]])));
}

/** Reads a bundled instance such as "us-capitals", a catalogue name such as "pmed1", or a file in any known format. */
export function load(nameOrPath: string, options?: LoadOptions): Instance {
  return new Instance(loadInstance(nameOrPath, options));
}

/** Points with `x, y` or `lat, lon`, and optionally `id, name, demand, capacity, cost`. */
export function fromPoints(rows: Rows, options?: PointsOptions): Instance {
  const plain = options?.sites ? { ...options, sites: asObjects(options.sites) } : (options as RowOptions);
  return new Instance(instanceFromPoints(asObjects(rows), plain));
}

/** Rows are clients and columns are sites. It may be rectangular or asymmetric; Infinity is unreachable. */
export function fromMatrix(matrix: ArrayLike<ArrayLike<number>>, options?: MatrixOptions): Instance {
  return new Instance(withDoubts(instanceFromMatrix(matrix, options)));
}

/** Shortest-path distances over `[from, to, length]` edges. */
export function fromGraph(edges: readonly Edge[], options?: GraphOptions): Instance {
  const nodes =
    options?.nodes === undefined ? undefined : verticesFromRows(asObjects(options.nodes), options.crs);
  return new Instance(instanceFromGraph(edges, options, nodes));
}

/** The instances that `load` knows by name: size, family, source, and whether each is on disk. */
export function catalogue(): DataFrame {
  return toFrame(fieldTable(listCatalogue(), ["name", "size", "family", "source", "onDisk"]));
}
