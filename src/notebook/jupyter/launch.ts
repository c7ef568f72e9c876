// The program that Jupyter starts, with the connection file as its argument.
import { readFileSync, writeSync } from "node:fs";
import { Session } from "../session/session";
import { KernelServer } from "./server";
import { Wire } from "./wire";

const PARENT_CHECK_MS = 5000;

/** An orphan gets another parent, except on Windows. */
function isStillParent(parent: number): boolean {
  try {
    return process.ppid === parent && process.kill(parent, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

async function launch(connectionFile: string): Promise<void> {
  // An interrupt during start-up must not end the kernel.
  process.on("SIGINT", () => {});
  const parent = process.ppid;
  const wire = new Wire(JSON.parse(readFileSync(connectionFile, "utf8")));
  const server = new KernelServer(await Session.start(), wire);
  await wire.listen((request) => void server.handle(request));
  if (!process.env.JPY_PARENT_PID) return;
  // A Jupyter server that is killed cannot shut its kernels down.
  setInterval(() => isStillParent(parent) || process.exit(), PARENT_CHECK_MS).unref();
}

launch(process.argv[2]).catch((error: Error) => {
  // The session may already hold process.stderr.
  writeSync(2, `The pcenter kernel cannot start: ${error.stack}\n`);
  process.exit(1);
});
