#!/usr/bin/env node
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

// A reader such as `head` may leave before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

createProgram()
  .parseAsync()
  .catch((error) => {
    process.exitCode = reportFailure(error);
  });
