#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { InputError, LimitError, PCenterError } from "../common/errors";
import { packagePath } from "../common/paths";
import { addDownloadCommand } from "./download";
import { EXIT } from "./exit-codes";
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

function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  console.error(error instanceof PCenterError ? `error: ${error.message}` : error);
  return error instanceof InputError || error instanceof LimitError ? EXIT.badInput : EXIT.failure;
}

// A reader such as `head` may leave before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

createProgram()
  .parseAsync()
  .catch((error) => {
    process.exitCode = reportFailure(error);
  });
