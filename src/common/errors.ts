/** The base of every error that pcenter raises on purpose. */
export class PCenterError extends Error {
  override name = "PCenterError";
}

/** Bad data, parameters or options. The message names the value and its place. */
export class InputError extends PCenterError {
  override name = "InputError";
}

/** A request that is too large to read, build or hold in memory. */
export class LimitError extends PCenterError {
  override name = "LimitError";
}
