import { checkNumber, quote } from "../common/checks";
import { InputError } from "../common/errors";

export interface BracketOptions {
  /** A lower bound that you vouch for. Smaller objective values count as this. */
  lb?: number;
  /** An upper bound that you vouch for. Plans above it are left out. */
  ub?: number;
  /** Aborting it ends the work. */
  signal?: AbortSignal;
}

export function checkBracket({ lb = 0, ub = Infinity, signal }: BracketOptions): void {
  if (checkNumber("lb", lb, 0) === Infinity) throw new InputError("lb must be finite, not Infinity.");
  if (checkNumber("ub", ub, 0) < lb) throw new InputError(`lb = ${lb} is above ub = ${ub}.`);
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw new InputError(`signal must be an AbortSignal, not ${quote(signal)}.`);
  }
}
