import { existsSync } from "node:fs";
import { join } from "node:path";
import { quote } from "../common/checks";
import { InputError } from "../common/errors";
import { currentHost } from "../common/host";
import { startProgressLine } from "../common/progress-line";
import { writeAtomically } from "../common/write-atomically";
import {
  type CatalogueEntry,
  type CatalogueFile,
  cacheFolder,
  findEntry,
  locate,
  placementAdvice,
  suggestNames,
} from "./catalogue";
import { DownloadError, fetchVerified } from "./fetch-verified";

function entryNamed(name: unknown): CatalogueEntry {
  if (typeof name !== "string") {
    throw new InputError(`download takes names, as in download("pmed1", "d49"), not ${quote(name)}.`);
  }
  const entry = findEntry(name);
  if (!entry) throw new InputError(`Unknown instance ${quote(name)}. ${suggestNames(name)}`);
  return entry;
}

async function downloadFile(name: string, file: CatalogueFile, signal?: AbortSignal): Promise<void> {
  const destination = join(cacheFolder(), file.path);
  if (existsSync(destination)) return;
  const mirror = process.env.PCENTER_MIRROR;
  const url = mirror ? `${mirror.replace(/\/$/, "")}/${file.path}` : file.url;
  if (!url) {
    throw new DownloadError(
      `${name} has no download address. Get it from the source that catalogue() names, and ${placementAdvice(file)}.`,
    );
  }
  const bytes = await fetchVerified(url, file, signal).catch((cause: Error) => {
    throw new DownloadError(
      `Cannot download ${name} from ${url}: ${cause.message}. If this machine is offline, fetch it elsewhere and ${placementAdvice(file)}.`,
      { cause },
    );
  });
  writeAtomically(destination, bytes);
}

/** Fetches catalogue instances into the cache folder. Does nothing for those already on disk. */
export async function download(...names: string[]): Promise<void> {
  const missing = names.map(entryNamed).filter((entry) => locate(entry) === undefined);
  if (missing.length === 0) return;
  const signal = currentHost().interruptSignal?.();
  const progress = startProgressLine();
  try {
    for (const [done, { name, files }] of missing.entries()) {
      progress.update(`Downloading ${name}`, done / missing.length);
      for (const file of files) await downloadFile(name, file, signal);
    }
  } finally {
    progress.finish();
  }
}
