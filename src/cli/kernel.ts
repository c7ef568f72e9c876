import type { Command } from "commander";
import { installKernel } from "../notebook/jupyter/install";

export function addKernelCommand(program: Command): void {
  program
    .command("kernel")
    .description("set up the Jupyter kernel")
    .command("install")
    .description('register the kernel "pcenter" with Jupyter; this needs no Python')
    .option(
      "--prefix <folder>",
      "install under <folder>/share/jupyter, as for a conda or virtual environment",
    )
    .action(({ prefix }: { prefix?: string }) => {
      console.log(`Installed the kernel "pcenter" in ${installKernel(prefix)}`);
    });
}
