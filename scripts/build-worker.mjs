import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** One file starts a thread much sooner than a tree of modules does. */
export default async function buildWorker() {
  await build({
    absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
    entryPoints: ["src/worker.ts"],
    outfile: "dist/bundle/worker.js",
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20",
    logLevel: "warning",
  });
}
