import { dirname } from "node:path";
import { inspect, types } from "node:util";
import type { Diagnostic } from "tslab/dist/converter";
import { packagePath } from "../../common/paths";
import type { CellError } from "../ipynb";

const LONGEST_QUOTE = 120;
const KERNEL_PLACES = [
  "(node:",
  " node:",
  dirname(require.resolve("tslab")),
  packagePath("dist", "notebook"),
];

export interface CompiledCell {
  readonly count: number;
  readonly code: string;
}

function cellError(ename: string, evalue: string, details: string[]): CellError {
  return { ename, evalue, traceback: [`\x1b[1;31m${ename}\x1b[0m: ${evalue}`, ...details] };
}

export function interruption(): CellError {
  return cellError("Interrupted", "The cell was interrupted.", []);
}

export function kernelDeath(cause: string): CellError {
  return cellError("KernelDied", `The process that ran the cell ended (${cause}).`, []);
}

/** The type checker's complaints, each pointing into the cell. */
export function describeDiagnostics(diagnostics: Diagnostic[], code: string): CellError {
  const lines = code.split("\n");
  const details = diagnostics.flatMap(({ start, end, messageText, fileName }, index) => {
    if (start.offset === diagnostics[index - 1]?.start.offset) return [`  ${messageText}`];
    const heading = `${fileName ?? "line"} ${start.line + 1}:${start.character + 1}: ${messageText}`;
    const line = lines[start.line];
    if (fileName || line === undefined) return [heading];
    const width = (end.line === start.line ? end.character : line.length) - start.character;
    return [heading, `    ${line}`, `    ${" ".repeat(start.character)}${"^".repeat(Math.max(1, width))}`];
  });
  const ename = "TypeScriptError";
  const heading = `\x1b[1;31m${ename}\x1b[0m: The cell was not run.`;
  return { ename, evalue: diagnostics[0].messageText, traceback: [heading, ...details] };
}

/** A compiled cell's line numbers are not its source's, so a frame in a cell quotes the line. */
function describeFrame(frame: string, compiledCells: readonly CompiledCell[]): string[] {
  const place = /pcenter-cell-(\d+):(\d+):/.exec(frame);
  if (!place) return [frame];
  const cell = compiledCells[Number(place[1])];
  const line = cell?.code.split("\n")[Number(place[2]) - 1];
  if (!line) return [];
  const code = line.replace(/exports\.tsLastExpr = |exports\./g, "").replace(/\(0, ([\w$.]+)\)/g, "$1");
  return [`    at In [${cell.count}]: ${code.trim().slice(0, LONGEST_QUOTE)}`];
}

export function describeThrown(thrown: unknown, compiledCells: readonly CompiledCell[]): CellError {
  if (!types.isNativeError(thrown) && !(thrown instanceof Error)) {
    return cellError("Error", typeof thrown === "string" ? thrown : inspect(thrown), []);
  }
  const frames = (thrown.stack ?? "")
    .split("\n")
    .filter((line) => /^\s+at /.test(line) && !KERNEL_PLACES.some((place) => line.includes(place)))
    .flatMap((frame) => describeFrame(frame, compiledCells));
  const cause = thrown.cause instanceof Error ? [`Caused by ${thrown.cause}`] : [];
  return cellError(thrown.name, thrown.message, [...frames, ...cause]);
}
