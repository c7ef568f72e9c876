import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { unlessStamped } from "./support/stamp.mjs";

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Compiles the SIMD loops. Loading the compiler takes seconds, so it has a stamp of its own. */
export default async function buildWasm() {
  mkdirSync(inProject("dist"), { recursive: true });
  const inputs = ["assembly", "scripts/build-wasm.mjs", "package-lock.json"].map(inProject);
  await unlessStamped(inProject("dist/.wasm-stamp"), inputs, async () => {
    const { main } = await import("assemblyscript/asc");
    const { error, stderr } = await main([
      "assembly/lane-lp.ts",
      ...["--baseDir", inProject(""), "--outFile", "dist/lane-lp.wasm"],
      ...["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert"],
    ]);
    if (error) throw new Error(`assembly/lane-lp.ts does not compile:\n${stderr}`);
  });
}
