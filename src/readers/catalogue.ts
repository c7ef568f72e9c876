import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { packagePath } from "../common/paths";

export interface CatalogueFile {
  /** Below the data folder. */
  readonly path: string;
  readonly bytes: number;
  readonly sha256: string;
  readonly url?: string;
}

export interface CatalogueEntry {
  readonly name: string;
  readonly alias?: string;
  readonly family: string;
  readonly size: number;
  /** Which of the file's problems, where it holds several. */
  readonly problem?: number;
  /** How to load a bundled instance. `nodes` and `sites` name further bundled files. */
  readonly options?: { nodes?: string; sites?: string; directed?: boolean; unit?: string };
  /** The instance's file, then those that its reader looks for beside it. None for a bundled instance. */
  readonly files: readonly CatalogueFile[];
}

export interface CatalogueRow {
  name: string;
  /** The number of points. */
  size: number;
  family: string;
  /** Whom to credit. */
  source: string;
  /** Whether `load` finds it without a download. */
  onDisk: boolean;
}

interface Catalogue {
  /** The credit of each family. */
  readonly sources: Readonly<Record<string, string>>;
  readonly instances: readonly CatalogueEntry[];
}

let cached: Catalogue | undefined;

function catalogue(): Catalogue {
  cached ??= JSON.parse(readFileSync(packagePath("instances", "catalogue.json"), "utf8")) as Catalogue;
  return cached;
}

export function findEntry(name: string): CatalogueEntry | undefined {
  const wanted = name.toLowerCase();
  return catalogue().instances.find((entry) => entry.name.toLowerCase() === wanted || entry.alias === wanted);
}

/** A sentence for an unknown name: the names that start most like it. */
export function suggestNames(name: string): string {
  const names = catalogue().instances.map((entry) => entry.name);
  for (let length = Math.min(name.length, 20); length >= 3; length--) {
    const start = name.slice(0, length).toLowerCase();
    const similar = names.filter((known) => known.toLowerCase().startsWith(start)).slice(0, 4);
    if (similar.length > 0) return `Similar names: ${similar.join(", ")}. catalogue() lists all.`;
  }
  return "catalogue() lists the names.";
}

/** Where downloads go. */
export function cacheFolder(): string {
  const { PCENTER_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (PCENTER_CACHE) return PCENTER_CACHE;
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, "pcenter");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "pcenter", "Cache");
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "pcenter");
}

/** The path of an instance's file, if all that it needs is on disk. */
export function locate({ name, files }: CatalogueEntry): string | undefined {
  if (files.length === 0) return packagePath("instances", `${name}.csv`);
  const folder = [process.env.PCENTER_DATA, cacheFolder()].find(
    (candidate) => candidate && files.every(({ path }) => existsSync(join(candidate, path))),
  );
  return folder && join(folder, files[0].path);
}

export function entryOptions({ options = {} }: CatalogueEntry): NonNullable<CatalogueEntry["options"]> {
  const [nodes, sites] = [options.nodes, options.sites].map((file) => file && packagePath("instances", file));
  return { ...options, nodes, sites };
}

/** How to supply a file by hand. */
export function placementAdvice({ path }: CatalogueFile): string {
  return `put the file at ${join(cacheFolder(), path)}, or at ${path} in the folder that PCENTER_DATA names`;
}

export function listCatalogue(): CatalogueRow[] {
  const { instances, sources } = catalogue();
  return instances.map((entry) => ({
    name: entry.name,
    size: entry.size,
    family: entry.family,
    source: sources[entry.family],
    onDisk: locate(entry) !== undefined,
  }));
}
