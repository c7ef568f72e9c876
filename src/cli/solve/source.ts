import { existsSync } from "node:fs";
import type { Instance } from "../../api/instance";
import { load } from "../../api/sources";
import { InputError } from "../../common/errors";
import { findEntry, locate } from "../../readers/catalogue";
import { LOAD_OPTIONS, type LoadOptions } from "../../readers/load-options";
import { LOAD_FLAGS } from "./load-flags";
import { given } from "./options";

export interface SourceFlags {
  along?: string | { path?: string };
  largestComponent?: boolean;
  reversed?: boolean;
  weighted?: boolean;
  head?: number;
}

/** With --along, the flags that only a graph can take are the network's. */
function loadWhole(source: string, flags: SourceFlags): Instance {
  const trimmed = (graph: Instance): Instance => (flags.largestComponent ? graph.largestComponent() : graph);
  if (flags.along === undefined) return trimmed(load(source, given(flags, LOAD_FLAGS)));
  const { nodes, directed, ...own }: LoadOptions = given(flags, LOAD_FLAGS);
  const { path, ...options } = typeof flags.along === "string" ? { path: flags.along } : flags.along;
  if (path === undefined) throw new InputError('--along needs a path, as in {"path": "edges.csv"}.');
  return load(source, own).along(trimmed(load(path, { nodes, directed, ...options })));
}

export function loadInstance(source: string, flags: SourceFlags): Instance {
  let instance = loadWhole(source, flags);
  if (flags.reversed) instance = instance.reversed();
  if (flags.head !== undefined) instance = instance.head(flags.head);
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
  return ["path", "along", ...further.map(([name]) => name)].flatMap((name) =>
    options[name] ? filesOf(options[name]) : [],
  );
}

/** Every file that the command reads. */
export function inputFiles(source: string, flags: SourceFlags): string[] {
  return filesOf({ ...flags, path: source });
}
