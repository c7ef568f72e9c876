import { extname } from "node:path";
import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { writeAtomically } from "../../common/write-atomically";

export type Writers = Readonly<Record<`.${string}`, () => string | Uint8Array>>;

/** Writes the format that the file's name asks for, and returns the path. */
export function saveByExtension(path: string, writers: Writers): string {
  const write = typeof path === "string" && writers[extname(path).toLowerCase() as `.${string}`];
  if (!write) {
    throw new InputError(
      `save() takes a path ending in ${Object.keys(writers).join(", ")}, not ${quote(path)}.`,
    );
  }
  writeAtomically(path, write());
  return path;
}
