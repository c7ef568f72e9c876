import { Option } from "commander";
import { fileEndingIn, jsonObject, nameList, number, pathOrObject, repeated } from "./values";

const tableFile = fileEndingIn([".csv", ".tsv", ".xlsx", ".tex", ".md"]);

/** The values of those of the options that were given, by their names in the API. */
export function given(flags: object, options: readonly Option[]): Record<string, unknown> {
  const names = options.map((option) => option.attributeName());
  return Object.fromEntries(Object.entries(flags).filter(([name]) => names.includes(name)));
}

export const ROAD_OPTIONS = [
  new Option(
    "--along <file>",
    "measure along this network; --nodes and --directed are then its own",
  ).argParser(pathOrObject),
  new Option("--largest-component", "keep the part of the network in which every vertex reaches every other"),
  new Option("--reversed", "measure from the site to the client"),
];

export const RESTRICTING_OPTIONS = [
  new Option("--open <id,…>", "sites already built; they count towards p").argParser(repeated),
  new Option("--forbid <id,…>", "sites that may not be used").argParser(repeated),
  new Option("--weighted", "multiply each client's distances by its demand"),
  new Option("--head <n>", "use only the first n points").argParser(number),
];

/** Each is the option of `solve` with the same name. */
export const SOLVER_OPTIONS = [
  new Option("--method <name>", "auto (default: search and proof), search, or a paper's method"),
  new Option("--parameters <json>", "the settings of a paper's method").argParser(jsonObject),
  new Option("--time-limit <seconds>", "default: 60").argParser(number),
  new Option("--target <objective>", "stop at an objective of at most this").argParser(number),
  new Option("--iterations <n>", "stop after this many search moves per thread").argParser(number),
  new Option("--seed <n>", "default: 0").argParser(number),
  new Option("--threads <n>", "default: the number of cores").argParser(number),
  new Option("--start <id,…>", "the centers of a plan to improve on").argParser(repeated),
  new Option("--tie-break <rule>", "choose among equally good plans").choices(["total-distance"]),
  new Option("--quiet", "hide the progress bar"),
];

export const OUTPUT_OPTIONS = [
  new Option("--json", "print the result as JSON"),
  new Option("--save <file>", "the result as .json, or the plan as .geojson").argParser(
    fileEndingIn([".json", ".geojson"]),
  ),
  new Option("--assignments <file>", "a row per client: .csv, .tsv, .xlsx, .tex or .md").argParser(tableFile),
  new Option("--facilities <file>", "a row per center, in the same formats").argParser(tableFile),
  new Option("--keep <column,…>", "further columns of the input for these tables").argParser(nameList),
  new Option("--keep-all", "all further columns"),
  new Option("--plot <file>", "the plan as .html, .svg or .png").argParser(
    fileEndingIn([".html", ".svg", ".png"]),
  ),
];
