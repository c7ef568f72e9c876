// Takes a fresh clone to a built package. It must run before any dependency is installed.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const packagesOf = (lock) => (existsSync(lock) ? JSON.parse(readFileSync(lock, "utf8")).packages : {});

function isInstalled() {
  // A linked node_modules belongs to another checkout.
  if (lstatSync("node_modules", { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  // npm writes this file when an install has finished.
  const present = packagesOf("node_modules/.package-lock.json");
  return Object.entries(packagesOf("package-lock.json")).every(
    ([path, { version, optional }]) => path === "" || optional || present[path]?.version === version,
  );
}

if (!isInstalled()) {
  console.error("Installing the dependencies…");
  // No dependency needs its install script, and zeromq's would call a compiler on a rare platform.
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run";
  if (spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] }).status !== 0) process.exit(1);
}
await import("./build.mjs");
