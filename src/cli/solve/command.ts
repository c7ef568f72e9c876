import { type Command, Option } from "commander";
import { ctrlC } from "../ctrl-c";
import { EXIT } from "../exit-codes";
import { LOAD_FLAGS } from "./load-flags";
import { given, OUTPUT_OPTIONS, RESTRICTING_OPTIONS, ROAD_OPTIONS, SOLVER_OPTIONS } from "./options";
import {
  checkFormats,
  checkPaths,
  exitCodeOf,
  type OutputFlags,
  printResult,
  printWarnings,
  writeFiles,
} from "./output";
import { inputFiles, loadInstance, type SourceFlags } from "./source";
import { siteIds } from "./values";
import { PARAMETER_OPTIONS, problemFrom, variantCall, variantsHelp } from "./variants";

type Flags = OutputFlags &
  SourceFlags & {
    variant: ReturnType<typeof variantCall>;
    open?: string[];
    forbid?: string[];
    start?: string[];
  };

const MORE_HELP = `
${variantsHelp()}

Exit codes:
  0 a plan, proved or not   2 bad flags or input   4 no plan within the limits
  1 any other failure       3 proved infeasible    130 Ctrl-C; the best plan so far is printed

Examples:
  pcenter solve us-capitals --p 5 --open "Austin, TX" --plot plan.html
  pcenter solve towns.xlsx --variant all-neighbor --p 8 --r 2 --open Lyon,Nice --json`;

async function solve(source: string, flags: Flags): Promise<void> {
  const pose = problemFrom(flags.variant, given(flags, PARAMETER_OPTIONS));
  checkPaths(flags, inputFiles(source, flags));
  const instance = loadInstance(source, flags);
  const doubts = instance.data.warnings ?? [];
  printWarnings(doubts);
  checkFormats(flags, instance.data);
  const ids = (texts?: string[]): string[] => siteIds(instance.data.sites, texts);
  const problem = pose(instance).open(ids(flags.open)).forbid(ids(flags.forbid));
  const signal = ctrlC();
  const start = flags.start && ids(flags.start);
  const result = await problem.solve({ ...given(flags, SOLVER_OPTIONS), start, signal });
  printWarnings(result.warnings.filter((warning) => !doubts.includes(warning)));
  printResult(result, flags);
  const failure = await writeFiles(result, flags);
  process.exitCode = failure ?? (signal.aborted ? EXIT.interrupted : exitCodeOf(result));
}

export function addSolveCommand(program: Command): void {
  const variant = new Option("--variant <name>", "the problem to solve, from the list below");
  const groups = {
    "Problem:": [
      variant.argParser(variantCall).default("center"),
      ...PARAMETER_OPTIONS,
      ...RESTRICTING_OPTIONS,
    ],
    "Roads:": ROAD_OPTIONS,
    "Solving:": SOLVER_OPTIONS,
    "Output:": OUTPUT_OPTIONS,
    "Reading the file (detected unless given):": LOAD_FLAGS,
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
