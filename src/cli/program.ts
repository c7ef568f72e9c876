import { readFileSync } from "node:fs";
import { Command } from "commander";
import { packagePath } from "../common/paths";
import { addDownloadCommand } from "./download";
import { reportFailure } from "./exit-codes";
import { addKernelCommand } from "./kernel";
import { addRunCommand } from "./run";
import { addSolveCommand } from "./solve/command";
import { addWorkerCommand } from "./worker";

function createProgram(): Command {
  const { description, version } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  const program = new Command("pcenter").description(description).version(version);
  program.exitOverride().showHelpAfterError("Add --help for the usage.");
  addSolveCommand(program);
  addDownloadCommand(program);
  addRunCommand(program);
  addWorkerCommand(program);
  addKernelCommand(program);
  return program;
}

/** Runs a command, and leaves its exit code in `process.exitCode`. */
export async function runProgram(words: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(words, { from: "user" });
  } catch (error) {
    process.exitCode = reportFailure(error);
  }
}
