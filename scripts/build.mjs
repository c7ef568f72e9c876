import { execSync } from "node:child_process";
import buildWorker from "./build-worker.mjs";

execSync("npx tsc", { stdio: "inherit" });
await buildWorker();
