import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, it } from "vitest";

export const root = resolve(__dirname, "..", "..");
export const commandPath = join(root, "dist", "cli", "main.js");

/** Windows has no signals or file modes, and makes symbolic links only for administrators. */
export const isPosix = process.platform !== "win32";
export const itOnPosix = it.runIf(isPosix);

/** For tests of dist/. It does nothing when no source has changed. */
export function build() {
  execFileSync(process.execPath, [join(root, "scripts", "build.mjs")], { stdio: "inherit" });
}

/** An empty folder that lasts for the test file. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "pcenter-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function startHeadlessKernel(folder) {
  const { HeadlessKernel } = createRequire(commandPath)("../notebook/runner/headless-kernel.js");
  return new HeadlessKernel(folder);
}

/** A promise of the exit code and the output, which also holds the child process. */
export function runProgram(program, args, options = {}) {
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const ending = new Promise((settle, fail) => {
    child.on("error", fail).on("close", (code) => settle({ code, ...output }));
  });
  return Object.assign(ending, { child, output });
}

export function runCommand(args, options = {}) {
  return runProgram(process.execPath, [commandPath, ...args], options);
}

/** A string is a code cell; an object holds a cell's own fields. */
export function writeNotebook(path, cells, kernel = "pcenter") {
  const code = { cell_type: "code", metadata: {}, outputs: [], execution_count: null };
  const cellOf = (cell) => (cell.cell_type ? { metadata: {}, ...cell } : { ...code, ...cell });
  const notebook = {
    cells: cells.map((cell) => cellOf(typeof cell === "string" ? { source: cell } : cell)),
    metadata: { kernelspec: { name: kernel, display_name: kernel, language: "typescript" } },
    nbformat: 4,
    nbformat_minor: 4,
  };
  writeFileSync(path, JSON.stringify(notebook));
}
