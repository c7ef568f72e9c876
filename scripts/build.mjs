import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { fileURLToPath } from "node:url";
import buildBundles from "./support/bundles.mjs";
import { writeEntries } from "./support/entries.mjs";
import { unlessStamped } from "./support/stamp.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

await unlessStamped(
  "dist/.stamp",
  ["src", "assembly", "scripts", "package-lock.json", "tsconfig.json"],
  async () => {
    await buildBundles();
    const compiler = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });
    if (compiler.status !== 0) process.exit(1);
    await writeEntries();
    chmodSync("dist/cli/main.js", 0o755);
  },
);
