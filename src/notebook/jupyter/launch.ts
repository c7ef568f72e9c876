// The program that Jupyter starts, with the connection file as its argument.
import { writeSync } from "node:fs";
import { Session } from "../session/session";
import { KernelServer } from "./server";

const PARENT_CHECK_MS = 5000;

async function launch(connectionFile: string): Promise<void> {
  // An interrupt during start-up must not end the kernel.
  process.on("SIGINT", () => {});
  const parent = process.ppid;
  const server = new KernelServer(await Session.start(), connectionFile);
  await server.init();
  if (!process.env.JPY_PARENT_PID) return;
  // A Jupyter server that is killed cannot shut its kernels down.
  setInterval(() => process.ppid === parent || process.exit(), PARENT_CHECK_MS).unref();
}

launch(process.argv[2]).catch((error: Error) => {
  // The session may already hold process.stderr.
  writeSync(2, `The pcenter kernel cannot start: ${error.stack}\n`);
  process.exit(1);
});
