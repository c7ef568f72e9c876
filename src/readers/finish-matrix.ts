import { sharedFloats } from "../common/numbers";
import type { PlaceList } from "../instance/assemble";
import { emptyTriangle } from "../instance/doubts/distances";
import { mention } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import { labelledMatrix } from "../instance/labelled-matrix";
import type { MatrixSpace } from "../space/geometry";
import type { FileOptions } from "./load-options";

/** A matrix as a file has it, with NaN for a gap. */
export interface RawMatrix {
  readonly values: Float64Array;
  readonly rows: PlaceList;
  readonly columns: PlaceList;
}

export function transpose({ values, rows, columns }: RawMatrix): RawMatrix {
  const [height, width] = [rows.places.count, columns.places.count];
  const turned = sharedFloats(values.length);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++)
      turned[column * height + row] = values[row * width + column];
  }
  return { values: turned, rows: columns, columns: rows };
}

/** Some programs fill the half that they leave out with zeros. */
function clearEmptyTriangle(values: Float64Array, count: number): void {
  const side = emptyTriangle(values, count);
  for (let row = 1; side && row < count; row++) {
    for (let column = 0; column < row; column++) {
      const [lower, upper] = [row * count + column, column * count + row];
      const [empty, full] = side === "upper" ? [upper, lower] : [lower, upper];
      if (values[full] >= 0) values[empty] = values[full];
    }
  }
}

/** Whether rows and columns with the same id are the same place, as far as the diagonal shows. */
function hasZeroDiagonal(values: Float64Array, count: number, noRoute?: number): boolean {
  for (let cell = 0; cell < values.length; cell += count + 1) {
    if (values[cell] > 0 && values[cell] !== noRoute) return false;
  }
  return true;
}

/** Settles the gaps and stand-ins of a matrix that is still being built. A place is at no distance from itself. */
export function fillGaps(
  instance: InstanceData,
  { missing, noRoute }: FileOptions,
  errorAt: (client: number, site: number, fault: string) => Error,
): InstanceData {
  const { siteCount, clientsAreSites, space } = instance.geometry;
  const { values } = space as MatrixSpace;
  const mirrors = missing === "mirror" && clientsAreSites;
  const hasDiagonal = mirrors || (clientsAreSites && hasZeroDiagonal(values, siteCount, noRoute));
  if (mirrors) clearEmptyTriangle(values, siteCount);
  for (let cell = 0; cell < values.length; cell++) {
    if (!Number.isNaN(values[cell]) && values[cell] !== noRoute) continue;
    const [client, site] = [Math.floor(cell / siteCount), cell % siteCount];
    if (mirrors && Number.isNaN(values[cell])) values[cell] = values[site * siteCount + client];
    if (hasDiagonal && client === site) values[cell] = 0;
    else if (missing === "unreachable" || values[cell] === noRoute) values[cell] = Infinity;
    if (!Number.isNaN(values[cell])) continue;
    const mirror =
      clientsAreSites && !missing && client !== site ? ', or missing: "mirror" to use the way back' : "";
    throw errorAt(
      client,
      site,
      `the distance from ${mention(instance.clients, client)} to ${mention(instance.sites, site)} is missing. ` +
        `Pass missing: "unreachable" if there is no way${mirror}.`,
    );
  }
  return instance;
}

/** Rows are clients, unless the matrix is `transposed`. */
export function finishMatrix(
  name: string,
  raw: RawMatrix,
  options: FileOptions,
  errorAt: (instance: InstanceData, client: number, site: number, fault: string) => Error,
): InstanceData {
  const { values, rows, columns } = options.transposed ? transpose(raw) : raw;
  const instance = labelledMatrix(name, values, rows, columns);
  return fillGaps(instance, options, (client, site, fault) => errorAt(instance, client, site, fault));
}
