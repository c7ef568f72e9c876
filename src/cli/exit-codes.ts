import { CommanderError } from "commander";
import { InputError, LimitError, PCenterError } from "../common/errors";

export const EXIT = {
  success: 0,
  failure: 1,
  badInput: 2,
  infeasible: 3,
  noPlan: 4,
  interrupted: 130,
} as const;

/** Prints an error, and returns the exit code for it. */
export function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  console.error(error instanceof PCenterError ? `error: ${error.message}` : error);
  return error instanceof InputError || error instanceof LimitError ? EXIT.badInput : EXIT.failure;
}
