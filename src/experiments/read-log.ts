import { readFileSync } from "node:fs";
import { quote } from "../common/checks";
import { decode, digestOf, encode } from "../common/encoding";
import { InputError } from "../common/errors";
import { conflictOf, type Design } from "./design";
import { type ExperimentRun, readRun } from "./run-record";

const FORMAT = "pcenter-experiment";
const VERSION = 1;
const HEADER_START = `{"format":"${FORMAT}"`;

export interface LogContent {
  readonly path: string;
  /** That of the last header. */
  readonly design?: Design;
  /** Each with the design of the header above it. */
  readonly entries: readonly { run: ExperimentRun; design: Design }[];
  /** How the file ends: after a line break, after a whole line without one, or with a torn line from this byte on. */
  readonly ending: "clean" | "unterminated" | { readonly tornAt: number };
}

export function headerOf(design: Design): object {
  return { format: FORMAT, version: VERSION, checksum: digestOf(design), design: encode(design).value };
}

interface Header {
  readonly format?: string;
  readonly version?: number;
  readonly checksum?: string;
  readonly design?: unknown;
}

function parse(line: string): Header | undefined {
  try {
    return JSON.parse(line) ?? undefined;
  } catch {
    return undefined;
  }
}

function readHeader({ version, checksum, design: value }: Header, place: string): Design {
  if (version !== VERSION) {
    throw new InputError(
      `${place} has format version ${quote(version)}, and this pcenter reads version ${VERSION}.`,
    );
  }
  const design = decode({ value, arrays: [] });
  if (design && digestOf(design) === checksum) return design as Design;
  throw new InputError(`${place} was damaged or edited: the header does not match its checksum.`);
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new InputError(`Cannot read the log ${path}: ${(error as Error).message}`, { cause: error });
  }
}

/** Only the last line may be torn, as a kill leaves it. */
export function readLog(path: string): LogContent {
  const bytes = readBytes(path);
  // An editor may have added a byte-order mark, and `cat` leaves it in the middle.
  const lines = bytes
    .toString("utf8")
    .replace(/^\uFEFF/gm, "")
    .split("\n");
  const entries: { run: ExperimentRun; design: Design }[] = [];
  let design: Design | undefined;
  for (const [index, line] of lines.entries()) {
    if (line.trim() === "") continue;
    const json = parse(line);
    const ours = design || HEADER_START.startsWith(line) || line.startsWith(HEADER_START);
    if (!json && ours && index === lines.length - 1) {
      return { path, design, entries, ending: { tornAt: bytes.lastIndexOf("\n") + 1 } };
    }
    const place = `Line ${index + 1} of ${path}`;
    if (json?.format === FORMAT) {
      design = readHeader(json, place);
      continue;
    }
    if (!design) throw new InputError(`${path} is not an experiment's log: it starts with ${quote(line)}.`);
    const run = readRun(json);
    if (!run) throw new InputError(`${place} is damaged. Delete that line, and its run will be done again.`);
    entries.push({ run, design });
  }
  return { path, design, entries, ending: lines.at(-1) === "" ? "clean" : "unterminated" };
}

/** Refuses a log with runs of anything else. Such runs are dropped if they failed, so that a mistake can be mended. */
export function runsFor(design: Design, { path, entries }: LogContent): ExperimentRun[] {
  return entries.flatMap(({ run, design: then }) => {
    const conflict = conflictOf(run, then, design);
    if (!conflict) return [run];
    if (run.status === "failed") return [];
    throw new InputError(
      `The log ${path} belongs to another experiment: it has runs with ${conflict}. Use another log, or restore the settings.`,
    );
  });
}
