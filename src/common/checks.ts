import { inspect } from "node:util";
import { InputError } from "./errors";

/** A value as an error message shows it. */
export function quote(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  return inspect(value, { depth: 1, maxArrayLength: 6, breakLength: Infinity });
}

/** Joins the first few items and counts the rest. */
export function listSome(items: readonly string[], most = 8): string {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

export function checkInteger(name: string, value: unknown, least: number, most = Infinity): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new InputError(`${name} must be a whole number ${range}, not ${quote(value)}.`);
}

/** Accepts Infinity. */
export function checkNumber(name: string, value: unknown, least = -Infinity): number {
  if (typeof value === "number" && value >= least) return value;
  const range = least === -Infinity ? "" : ` of at least ${least}`;
  throw new InputError(`${name} must be a number${range}, not ${quote(value)}.`);
}

export function checkChoice<T extends string | number>(
  name: string,
  value: unknown,
  choices: readonly T[],
): T {
  if (choices.includes(value as T)) return value as T;
  throw new InputError(`Unknown ${name} ${quote(value)}. Use one of: ${choices.map(quote).join(", ")}.`);
}

/** Refuses a misspelt key, which would otherwise be ignored in silence. */
export function checkKeys(call: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new InputError(`${call} takes an object with ${known.join(", ")}, not ${quote(options)}.`);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new InputError(
      `Unknown option ${quote(unknown)} in ${call}. Options: ${known.join(", ") || "none"}.`,
    );
  }
}
