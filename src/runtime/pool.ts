import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { packagePath } from "../common/paths";

/** An idle thread keeps its compiled code, but also its memory, so it does not wait for ever. */
const IDLE_MS = 300_000;
const idle = new Map<Worker, NodeJS.Timeout>();

export function takeWorker(): Worker {
  // Oldest first, so that each role tends to get the thread that is warm for it.
  const [oldest] = [...idle.keys()].sort((a, b) => a.threadId - b.threadId);
  if (oldest) {
    clearTimeout(idle.get(oldest));
    idle.delete(oldest);
    return oldest;
  }
  // The parent's flags, such as --input-type or a loader, are not meant for the worker's script.
  const worker = new Worker(packagePath("dist", "bundle", "worker.js"), { execArgv: [] });
  worker.on("error", () => idle.delete(worker));
  worker.on("exit", () => idle.delete(worker));
  return worker;
}

export function returnWorker(worker: Worker): void {
  worker.unref();
  if (idle.size >= 2 * availableParallelism()) {
    void worker.terminate();
    return;
  }
  const retire = (): void => {
    idle.delete(worker);
    void worker.terminate();
  };
  idle.set(worker, setTimeout(retire, IDLE_MS).unref());
}
