// Takes a fresh clone to a built package. It must run before any dependency is installed.
import { spawnSync } from "node:child_process";
import { lstatSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { unlessStamped } from "./support/stamp.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function install() {
  console.error("Installing the dependencies…");
  // No dependency needs its install script, and zeromq's would call a compiler on a rare platform.
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund";
  if (spawnSync(command, { shell: true, stdio: "inherit" }).status !== 0) process.exit(1);
}

// A linked node_modules belongs to another checkout.
if (!lstatSync("node_modules", { throwIfNoEntry: false })?.isSymbolicLink()) {
  await unlessStamped("node_modules/.pcenter-stamp", ["package-lock.json"], install);
}
await import("./build.mjs");
