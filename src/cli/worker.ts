import { availableParallelism } from "node:os";
import { type Command, Option } from "commander";
import { checkInteger } from "../common/checks";
import { ctrlC } from "./ctrl-c";
import { number } from "./solve/values";

const LONGEST_TAKEOVER = 24 * 3600;

interface Flags {
  readonly queue: string;
  readonly runs: number;
  readonly takeover: number;
}

async function work(flags: Flags): Promise<void> {
  const runs = checkInteger("--runs", flags.runs, 1);
  const takeover = checkInteger("--takeover", flags.takeover, 1, LONGEST_TAKEOVER);
  const { serve } = await import("../experiments/queue/serve.js");
  const stop = new AbortController();
  ctrlC().addEventListener("abort", () => stop.abort());
  process.once("SIGTERM", () => stop.abort());
  await serve(flags.queue, { runs, takeover, signal: stop.signal, report: console.log });
  // BullMQ goes on trying to reach a server that it has lost.
  process.exit();
}

export function addWorkerCommand(program: Command): void {
  program
    .command("worker")
    .summary("do the runs that experiments put on a Redis queue")
    .description(
      "Do the runs of experiment(…).run({ queue }) until Ctrl-C or SIGTERM, which hands back those under way. " +
        "A worker needs no data files.",
    )
    .addOption(
      new Option("--queue <address>", "such as redis://host:6379").env("PCENTER_QUEUE").makeOptionMandatory(),
    )
    .option("--runs <count>", "how many runs go side by side", number, availableParallelism())
    .option("--takeover <seconds>", "the silence after which another worker takes over a run", number, 30)
    .action(work);
}
