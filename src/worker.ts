import { parentPort } from "node:worker_threads";
import { PROGRAMS, type ProgramName } from "./programs";
import { type Assignment, type Envelope, Link } from "./runtime/link";

type Program = (input: unknown, link: Link<unknown, unknown>) => Promise<void>;

parentPort?.on("message", async ({ program, input, port, signals }: Assignment) => {
  try {
    await (PROGRAMS[program as ProgramName] as Program)(input, new Link(port, signals));
    port.postMessage({ kind: "done" } satisfies Envelope);
  } catch (error) {
    const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
    port.postMessage({ kind: "failed", name, message, stack } satisfies Envelope);
  }
});
