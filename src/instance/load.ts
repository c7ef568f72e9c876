import { basename } from "node:path";
import { InputError } from "../common/errors";
import { Fields } from "./benchmarks/fields";
import { BENCHMARK_READERS, detectBenchmark } from "./benchmarks/formats";
import { findEntry, locate } from "./catalogue";
import { toUtf8 } from "./files/encoding";
import { readBytes } from "./files/read-bytes";
import { withOptions } from "./given";
import type { InstanceData } from "./instance-data";
import { checkLoadOptions, type LoadOptions } from "./load-options";

export type { LoadOptions } from "./load-options";

/** A bundled name, a catalogue name or a file. */
export function loadInstance(nameOrPath: string, options: LoadOptions = {}): InstanceData {
  checkLoadOptions(options);
  const entry = findEntry(nameOrPath);
  const path = (entry && locate(entry)) ?? nameOrPath;
  const text = toUtf8(path, readBytes(path), options.encoding);
  const format = detectBenchmark(path, text);
  if (!format) throw new InputError(`${path} is in no known format.`);
  const name = entry?.name ?? basename(path);
  return withOptions(
    BENCHMARK_READERS[format](new Fields(path, text), name, entry?.problem ?? options.problem),
    options,
  );
}
