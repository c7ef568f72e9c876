import { Option } from "commander";
import { METRIC_NAMES } from "../../instance/transform";
import { BENCHMARK_FORMATS, TABLE_FORMATS } from "../../readers/load-options";
import {
  columns,
  fileEndingIn,
  jsonObject,
  nameOrNumber,
  number,
  numberList,
  pathOrObject,
  repeated,
} from "./values";

const tableFile = fileEndingIn([".csv", ".tsv", ".xlsx", ".tex", ".md"]);
const tabOrItself = (text: string): string => (text === "tab" || text === "\\t" ? "\t" : text);

/** Each is the option of `load` with the same name. */
export const LOAD_OPTIONS = [
  new Option("--format <name>", "what the file holds").choices([...TABLE_FORMATS, ...BENCHMARK_FORMATS]),
  new Option("--columns <role=column,…>", "which column holds what, as in lat=Y,demand=4").argParser(columns),
  new Option("--sheet <name>", "the sheet of a workbook, by name or number").argParser(nameOrNumber),
  new Option("--delimiter <character>", 'the character between cells, or "tab"').argParser(tabOrItself),
  new Option("--decimal <mark>", "the decimal mark").choices([".", ","]),
  new Option("--encoding <name>", "the text encoding, such as windows-1250"),
  new Option("--skip-lines <n,…>", "lines to leave out, counted from 1").argParser(numberList),
  new Option("--missing <meaning>", "a distance that a matrix leaves out").choices(["unreachable", "mirror"]),
  new Option("--directed", "each edge leads one way only"),
  new Option("--sites <file>", "candidate sites (default: the clients)").argParser(pathOrObject),
  new Option("--distances <file>", "a matrix or edge list for the loaded points").argParser(pathOrObject),
  new Option("--metric <name>", "how to measure distances").choices(METRIC_NAMES),
  new Option("--problem <n>", "which problem of a pmedcap file").argParser(number),
  new Option("--name <text>", "the instance's name in summaries and figures"),
  new Option("--unit <text>", "the unit of the distances, for summaries and axes"),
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
  new Option("--plot <file>", "the plan as .html, .svg or .png").argParser(
    fileEndingIn([".html", ".svg", ".png"]),
  ),
];
