import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

function addContent(hash, path) {
  if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  else for (const name of readdirSync(path).sort()) addContent(hash, join(path, name));
}

/** Does the work unless the stamp file shows that it was done for these very files and folders. */
export async function unlessStamped(stamp, inputs, work) {
  const hash = createHash("sha256");
  for (const input of inputs.filter(existsSync)) addContent(hash, input);
  const digest = hash.digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  rmSync(stamp, { force: true });
  await work();
  writeFileSync(stamp, digest);
}
