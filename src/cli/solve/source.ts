import { existsSync } from "node:fs";
import type { Instance } from "../../api/instance";
import { load } from "../../api/sources";
import { findEntry, locate } from "../../readers/catalogue";
import { LOAD_OPTIONS } from "../../readers/load-options";
import { LOAD_FLAGS } from "./load-flags";
import { given } from "./options";

export interface SourceFlags {
  weighted?: boolean;
  head?: number;
}

export function loadInstance(source: string, flags: SourceFlags): Instance {
  const whole = load(source, given(flags, LOAD_FLAGS));
  const instance = flags.head === undefined ? whole : whole.head(flags.head);
  return flags.weighted ? instance.weighted() : instance;
}

/** The files behind a name or a path, or `{ path }`, and behind its options. */
function filesOf(reference: unknown): string[] {
  if (typeof reference === "string") {
    const entry = findEntry(reference);
    return [reference, (entry && locate(entry)) ?? ""].filter(existsSync);
  }
  const options = (reference ?? {}) as Record<string, unknown>;
  const further = Object.entries(LOAD_OPTIONS).filter(([, { takes }]) => takes === "file");
  return ["path", ...further.map(([name]) => name)].flatMap((name) =>
    options[name] ? filesOf(options[name]) : [],
  );
}

/** Every file that the command reads. */
export function inputFiles(source: string, flags: SourceFlags): string[] {
  return filesOf({ ...flags, path: source });
}
