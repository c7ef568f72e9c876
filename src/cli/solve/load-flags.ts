import { Option } from "commander";
import { LOAD_OPTIONS, type OptionInfo } from "../../readers/load-options";
import { columns, kebab, nameOrNumber, number, numberList, pathOrObject } from "./values";

type Kind = Exclude<OptionInfo["takes"], readonly string[] | "boolean">;

const VALUES: Readonly<
  Record<Kind, [placeholder: string, parse: (text: string, earlier?: never) => unknown]>
> = {
  text: ["text", String],
  character: ["character|tab", (text) => (text === "tab" || text === "\\t" ? "\t" : text)],
  number: ["n", number],
  numbers: ["n,…", numberList],
  nameOrNumber: ["name|n", nameOrNumber],
  columns: ["role=column,…", columns],
  file: ["file", pathOrObject],
};

function flagsFor(name: string, { takes, about }: OptionInfo): Option[] {
  const flag = kebab(name);
  if (takes === "boolean") return [new Option(`--${flag}`, about), new Option(`--no-${flag}`).hideHelp()];
  const option = new Option(`--${flag} <${typeof takes === "string" ? VALUES[takes][0] : "choice"}>`, about);
  // Commander would take --no-route for the opposite of --route.
  option.negate = false;
  return [typeof takes === "string" ? option.argParser(VALUES[takes][1] as never) : option.choices(takes)];
}

/** A flag for each option of `load`. That for p is the problem's own. */
export const LOAD_FLAGS = Object.entries(LOAD_OPTIONS).flatMap(([name, info]) =>
  name === "p" ? [] : flagsFor(name, info),
);
