import { checkChoice, checkInteger, checkNumber, quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import type { MethodParameters } from "../../runtime/run";
import type { MethodSettings } from "./method-parameters";

type Name = keyof MethodSettings;
export type Chosen<Names extends Name> = Required<Pick<MethodSettings, Names>>;

/** Checks a user's parameters one by one, and gives the default for those left out. */
export class ParameterReader {
  constructor(readonly given: MethodParameters) {}

  whole(name: Name, fallback: number, least: number, most = Infinity): number {
    return checkInteger(name, this.given[name] ?? fallback, least, most);
  }

  real(name: Name, fallback: number, least: number, most: number): number {
    const value = this.given[name] ?? fallback;
    if (typeof value === "number" && value >= least && value <= most) return value;
    throw new InputError(`${name} must be a number from ${least} to ${most}, not ${quote(value)}.`);
  }

  share(name: Name, fallback: number): number {
    return this.real(name, fallback, 0, 1);
  }

  seconds(name: Name, fallback: number): number {
    return checkNumber(name, this.given[name] ?? fallback, 0);
  }

  flag(name: Name, fallback: boolean): boolean {
    const value = this.given[name] ?? fallback;
    if (typeof value === "boolean") return value;
    throw new InputError(`${name} must be true or false, not ${quote(value)}.`);
  }

  /** The first choice is the default. */
  oneOf<const Choice extends string | number>(name: Name, ...choices: Choice[]): Choice {
    return checkChoice(name, this.given[name] ?? choices[0], choices);
  }
}
