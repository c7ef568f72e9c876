import { availableParallelism } from "node:os";
import { type Command, Option } from "commander";
import { checkInteger } from "../common/checks";
import { ctrlC } from "./ctrl-c";

const LONGEST_TAKEOVER = 24 * 3600;

interface Flags {
  readonly queue: string;
  readonly runs: string;
  readonly takeover: string;
}

function wholeNumber(flag: string, text: string, most?: number): number {
  return checkInteger(flag, /^\d+$/.test(text) ? Number(text) : text, 1, most);
}

async function work(flags: Flags): Promise<void> {
  const runs = wholeNumber("--runs", flags.runs);
  const takeover = wholeNumber("--takeover", flags.takeover, LONGEST_TAKEOVER);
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
    .option("--runs <count>", "how many runs go side by side", String(availableParallelism()))
    .option("--takeover <seconds>", "the silence after which another worker takes over a run", "30")
    .action(work);
}
