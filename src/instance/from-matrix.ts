import { checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { sharedFloats } from "../common/numbers";
import {
  type Amounts,
  givenAmounts,
  givenIds,
  INSTANCE_OPTIONS,
  type InstanceOptions,
  isList,
  withOptions,
} from "./given";
import { mention } from "./ids";
import type { Id, InstanceData, Places } from "./instance-data";
import { labelledMatrix } from "./labelled-matrix";
import { checkMatrixSize } from "./limits";

export interface MatrixOptions extends InstanceOptions {
  /** An id per row. Default: 1, 2, 3 …, or `siteIds` in a square matrix. */
  clientIds?: readonly Id[];
  /** An id per column. Default: 1, 2, 3 …, or `clientIds` in a square matrix. */
  siteIds?: readonly Id[];
  /** Each client's demand, for `.weighted()` and `.capacitated()`. */
  demand?: Amounts;
  /** Each site's capacity, for `.capacitated()`. */
  capacity?: Amounts;
  /** Each site's cost of opening, for `.hardening()`. */
  cost?: Amounts;
}

export const MATRIX_OPTIONS = ["clientIds", "siteIds", "demand", "capacity", "cost", ...INSTANCE_OPTIONS];

function checkShape(matrix: ArrayLike<ArrayLike<number>>): void {
  if (!isList(matrix) || !isList(matrix[0]) || matrix[0].length === 0) {
    throw new InputError(`A matrix is an array of rows of distances, one per client, not ${quote(matrix)}.`);
  }
  const width = matrix[0].length;
  checkMatrixSize("The matrix", matrix.length, width);
  for (let client = 1; client < matrix.length; client++) {
    const row = matrix[client];
    if (!isList(row))
      throw new InputError(`Row ${client + 1} of the matrix must be an array, not ${quote(row)}.`);
    if (row.length !== width) {
      throw new InputError(
        `The matrix is ragged: row ${client + 1} has ${row.length} values, and row 1 has ${width}.`,
      );
    }
  }
}

function copyDistances(matrix: ArrayLike<ArrayLike<number>>, clients: Places, sites: Places): Float64Array {
  const values = sharedFloats(clients.count * sites.count);
  for (let client = 0; client < clients.count; client++) {
    const row = matrix[client];
    for (let site = 0; site < sites.count; site++) {
      const distance = row[site];
      if (typeof distance !== "number" || !(distance >= 0)) {
        throw new InputError(
          `Row ${client + 1}, column ${site + 1} of the matrix (client ${mention(clients, client)}, site ${mention(sites, site)}) ` +
            `is ${quote(distance)}. A distance is a number of at least 0, or Infinity for unreachable.`,
        );
      }
      values[client * sites.count + site] = distance + 0;
    }
  }
  return values;
}

/** Rows are clients and columns are sites. */
export function instanceFromMatrix(
  matrix: ArrayLike<ArrayLike<number>>,
  options: MatrixOptions = {},
): InstanceData {
  checkKeys("fromMatrix", options, MATRIX_OPTIONS);
  checkShape(matrix);
  const [height, width] = [matrix.length, matrix[0].length];
  const rows = options.clientIds === undefined ? undefined : givenIds("clientIds", options.clientIds, height);
  const columns = options.siteIds === undefined ? undefined : givenIds("siteIds", options.siteIds, width);
  const shared = height === width ? (rows ?? columns) : undefined;
  const clients = rows ?? shared ?? { count: height };
  const sites = columns ?? shared ?? { count: width };
  const demand = givenAmounts("demand", options.demand, clients);
  const capacity = givenAmounts("capacity", options.capacity, sites);
  const cost = givenAmounts("cost", options.cost, sites);
  const values = copyDistances(matrix, clients, sites);
  const instance = labelledMatrix(
    "matrix",
    values,
    { places: clients, demand },
    { places: sites, capacity, cost },
  );
  return withOptions(instance, options);
}
