import { parentPort } from "node:worker_threads";
import { frontProgram } from "./fronts/program";
import { boundsProgram } from "./papers/bounds-program";
import { exportProgram } from "./papers/export-program";
import { paperFrontProgram } from "./papers/front-program";
import { type Assignment, type Envelope, Link } from "./runtime/link";
import { solveProgram } from "./solve/solve-program";

/** What a worker thread can run: each takes its input and its `Link`. */
const PROGRAMS = {
  solve: solveProgram,
  bounds: boundsProgram,
  exportModel: exportProgram,
  front: frontProgram,
  paperFront: paperFrontProgram,
};

type Program = (input: unknown, link: Link<unknown, unknown>) => Promise<void>;

parentPort?.on("message", async ({ program, input, port, signals }: Assignment) => {
  try {
    await (PROGRAMS[program as keyof typeof PROGRAMS] as Program)(input, new Link(port, signals));
    port.postMessage({ kind: "done" } satisfies Envelope);
  } catch (error) {
    const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
    port.postMessage({ kind: "failed", name, message, stack } satisfies Envelope);
  }
});
