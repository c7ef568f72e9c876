import type { HighsCallbackMap, Model } from "highs";
import { highs } from "./highs";
import type { LinearModel } from "./linear-model";

function rowsOf(rows: LinearModel, first: number, numCols: number) {
  const { rowStarts, columns, coefficients, rowCount } = rows;
  const base = rowStarts[first];
  return {
    lower: Float64Array.from(rows.rowLower.slice(first)),
    upper: Float64Array.from(rows.rowUpper.slice(first)),
    matrix: {
      format: "csr" as const,
      numRows: rowCount - first,
      numCols,
      starts: new Int32Array(rowStarts.slice(first).map((start) => start - base)),
      indices: new Int32Array(base === 0 ? columns : columns.slice(base)),
      values: new Float64Array(base === 0 ? coefficients : coefficients.slice(base)),
    },
  };
}

/** Gives HiGHS the columns of one model, with its costs scaled, and the rows of another or the same. */
export function passModel(native: Model, model: LinearModel, rows = model, costScale = 1): void {
  const { lower, upper, matrix } = rowsOf(rows, 0, model.columnCount);
  native.passModel({
    numCols: model.columnCount,
    numRows: rows.rowCount,
    offset: costScale * model.offset,
    colCost: model.costs.map((cost) => costScale * cost),
    colLower: model.columnLower,
    colUpper: model.columnUpper,
    rowLower: lower,
    rowUpper: upper,
    matrix,
  });
}

export function passRows(native: Model, rows: LinearModel, first: number, columnCount: number): void {
  native.addRows(rowsOf(rows, first, columnCount));
}

/**
 * Runs HiGHS and gives its status. Its simplex can fail on near ties, mostly from an old basis; it then starts
 * afresh, and a second failure is the status `solveError`.
 */
export function runGuarded(native: Model, callbacks?: HighsCallbackMap): number {
  for (let attempt = 0; attempt < 2; attempt++) {
    try {
      return native.run(callbacks).modelStatus;
    } catch (error) {
      if (!(error instanceof highs().errors.HighsError) || error.name !== "HighsError") throw error;
      native.clearSolver();
    }
  }
  return highs().constants.modelStatus.solveError;
}
