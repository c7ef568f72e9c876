/** Σ coefficient × column ≥ demand. */
export interface Row {
  readonly columns: Int32Array;
  readonly coefficients: Float64Array;
  readonly demand: number;
}

/** The share of its demand by which a row must be broken to be worth adding. */
export const LEAST_VIOLATION = 1e-3;
