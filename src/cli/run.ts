import { readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Command } from "commander";
import { InputError } from "../common/errors";
import { ctrlC } from "./ctrl-c";
import { EXIT } from "./exit-codes";

function notebooksAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name.endsWith(".ipynb"));
  if (names.length === 0) throw new InputError(`The folder ${path} holds no .ipynb file.`);
  return names.sort().map((name) => join(path, name));
}

function checkDistinctNames(paths: string[]): void {
  const names = paths.map((path) => basename(path));
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated)
    throw new InputError(`Two notebooks are named ${repeated}. Run them with different --out folders.`);
}

async function run(places: string[], { out }: { out: string }): Promise<void> {
  const { runNotebook } = await import("../notebook/runner/run-notebook.js");
  const paths = places.flatMap(notebooksAt);
  checkDistinctNames(paths);
  const signal = ctrlC();
  for (const path of paths) {
    const start = performance.now();
    const { notebookPath, reportPath, failure, warning } = await runNotebook(path, out, signal);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    if (warning) console.error(`warning: ${warning}`);
    if (failure) {
      const traceback = stripVTControlCharacters(failure.traceback.join("\n"));
      console.error(`${path} failed in cell ${failure.cell}:\n${traceback}`);
      process.exitCode = signal.aborted ? EXIT.interrupted : EXIT.failure;
    } else console.log(`Ran ${path} in ${seconds} s.`);
    console.log(`Notebook: ${notebookPath}\nReport:   ${reportPath}`);
    if (signal.aborted) return;
  }
}

export function addRunCommand(program: Command): void {
  program
    .command("run")
    .summary("execute notebooks to .ipynb files and HTML reports")
    .description(
      "Execute notebooks without Jupyter, each in its own folder, and write an executed copy and a " +
        "self-contained HTML report of each. A failed cell ends its notebook and gives exit code 1.",
    )
    .argument("<notebook...>", "an .ipynb file, or a folder of them")
    .option("--out <folder>", "where the copies and reports go", "reports")
    .action(run);
}
