import { type Command, Option } from "commander";
import type { Instance } from "../../api/instance";
import { load } from "../../api/sources";
import { ctrlC } from "../ctrl-c";
import { EXIT } from "../exit-codes";
import { LOAD_OPTIONS, OUTPUT_OPTIONS, RESTRICTING_OPTIONS, SOLVER_OPTIONS } from "./options";
import { exitCodeOf, type OutputFlags, printResult, writeFiles } from "./output";
import { siteIds } from "./values";
import { PARAMETER_OPTIONS, problemFrom, variantCall, variantsHelp } from "./variants";

type Flags = OutputFlags & {
  variant: ReturnType<typeof variantCall>;
  open?: string[];
  forbid?: string[];
  start?: string[];
  weighted?: boolean;
  head?: number;
  [name: string]: unknown;
};

const MORE_HELP = `
${variantsHelp()}

Exit codes:
  0 a plan, proved or not   2 bad flags or input   4 no plan within the limits
  1 any other failure       3 proved infeasible    130 Ctrl-C; the best plan so far is printed

Examples:
  pcenter solve us-capitals --p 5 --open "Austin, TX" --plot plan.html
  pcenter solve towns.xlsx --variant all-neighbor --p 8 --r 2 --open Lyon,Nice --json`;

/** The values of those of the options that were given, by their names in the API. */
function given(flags: Flags, options: readonly Option[]): Record<string, unknown> {
  const names = options.map((option) => option.attributeName()).filter((name) => name in flags);
  return Object.fromEntries(names.map((name) => [name, flags[name]]));
}

function loadInstance(source: string, flags: Flags): Instance {
  const whole = load(source, given(flags, LOAD_OPTIONS));
  const instance = flags.head === undefined ? whole : whole.head(flags.head);
  return flags.weighted ? instance.weighted() : instance;
}

async function solve(source: string, flags: Flags): Promise<void> {
  const pose = problemFrom(flags.variant, given(flags, PARAMETER_OPTIONS));
  const instance = loadInstance(source, flags);
  const ids = (texts?: string[]): string[] => siteIds(instance.data.sites, texts);
  const problem = pose(instance).open(ids(flags.open)).forbid(ids(flags.forbid));
  const signal = ctrlC();
  const start = flags.start && ids(flags.start);
  const result = await problem.solve({ ...given(flags, SOLVER_OPTIONS), start, signal });
  printResult(result, flags);
  await writeFiles(result, flags);
  process.exitCode = signal.aborted ? EXIT.interrupted : exitCodeOf(result);
}

export function addSolveCommand(program: Command): void {
  const variant = new Option("--variant <name>", "the problem to solve, from the list below");
  const groups = {
    "Problem:": [
      variant.argParser(variantCall).default("center"),
      ...PARAMETER_OPTIONS,
      ...RESTRICTING_OPTIONS,
    ],
    "Solving:": SOLVER_OPTIONS,
    "Output:": OUTPUT_OPTIONS,
    "Reading the file (detected unless given):": LOAD_OPTIONS,
  };
  const command = program
    .command("solve")
    .description("solve a problem on a file or a named instance")
    .argument("<instance>", "a file, or a name such as us-capitals or pmed1")
    .addHelpText("after", MORE_HELP)
    .action(solve);
  for (const [heading, options] of Object.entries(groups)) {
    for (const option of options) command.addOption(option.helpGroup(heading));
  }
}
