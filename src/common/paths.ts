import { resolve } from "node:path";

/** A path inside the installed package. Both src/common and dist/common lie two levels down. */
export function packagePath(...parts: string[]): string {
  return resolve(__dirname, "..", "..", ...parts);
}
