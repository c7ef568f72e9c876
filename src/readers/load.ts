import { existsSync, statSync } from "node:fs";
import { basename } from "node:path";
import { quote } from "../common/checks";
import { InputError } from "../common/errors";
import { withOptions } from "../instance/given";
import type { InstanceData } from "../instance/instance-data";
import { withMetric } from "../instance/transform";
import { findEntry, locate, placementAdvice, suggestNames } from "./catalogue";
import { combine, type Parts } from "./combine";
import type { Request } from "./content";
import { checkLoadOptions, type FileReference, type LoadOptions } from "./load-options";
import { readContent } from "./read-content";
import { columnsForSites } from "./tables/clients-and-sites";

export type { LoadOptions } from "./load-options";

/** A file of that very name wins over the catalogue. */
function resolve(nameOrPath: string): Pick<Request, "path" | "name" | "problem"> {
  if (typeof nameOrPath !== "string" || nameOrPath === "") {
    throw new InputError(
      `load takes a name such as "us-capitals" or a file's path, not ${quote(nameOrPath)}.`,
    );
  }
  const exists = existsSync(nameOrPath);
  const entry = exists && statSync(nameOrPath).isFile() ? undefined : findEntry(nameOrPath);
  if (!entry) {
    if (exists)
      return { path: nameOrPath, name: basename(nameOrPath).replace(/(?<=.)(\.[a-z]+)?(\.gz)?$/i, "") };
    const hint = /[/\\.]/.test(nameOrPath)
      ? `The current folder is ${process.cwd()}.`
      : suggestNames(nameOrPath);
    throw new InputError(`There is no file or instance named ${JSON.stringify(nameOrPath)}. ${hint}`);
  }
  const path = locate(entry);
  if (path)
    return {
      path,
      name: entry.alias === nameOrPath.toLowerCase() ? entry.alias : entry.name,
      problem: entry.problem,
    };
  const remedy = entry.files[0].url
    ? `Run await download("${entry.name}"), or`
    : "It has no download address, so";
  throw new InputError(
    `${entry.name} is not on disk. ${remedy} ${entry.files.map(placementAdvice).join("; and ")}.`,
  );
}

/** A further file shares the main file's reading of numbers and gaps, and has its own options for the rest. */
function furtherRequest(main: Request, reference: FileReference) {
  const own = typeof reference === "string" ? { path: reference } : reference;
  const { name, decimal, missing, directed } = main;
  return { name, decimal, missing, directed, ...own, path: own.path ?? main.path };
}

/** Says where the options go that an error about a further file asks for. */
function reading<T>(option: "sites" | "distances", read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (
      error instanceof InputError &&
      /\b(format|columns|sheet|encoding|labels|skipLines): /.test(error.message)
    ) {
      error.message += ` This file's options go in ${option}: { path, … }.`;
    }
    throw error;
  }
}

function readSites(main: Request, reference: FileReference, { columns = {} }: LoadOptions): Parts["sites"] {
  const request = furtherRequest(main, reference);
  const named = Object.fromEntries(
    Object.entries(columns).filter(([, column]) => typeof column !== "number"),
  );
  const columnsFor = (header: readonly string[]) => request.columns ?? columnsForSites(header, named);
  const content = reading("sites", () => readContent({ ...request, columnsFor, holds: "points" }));
  if (content.kind === "places") return content;
  throw new InputError(`The option sites needs a table of points, and ${request.path} is not one.`);
}

function readDistances(main: Request, reference: NonNullable<LoadOptions["distances"]>): Parts["distances"] {
  const request = furtherRequest(main, reference);
  const columnsFor = () => request.columns ?? {};
  const content = reading("distances", () => readContent({ ...request, columnsFor, holds: "matrix" }));
  const instance = content.kind === "instance" ? content.instance : content.distances;
  if (instance)
    return { path: request.path, instance, partial: typeof reference === "object" && reference.partial };
  throw new InputError(`The option distances needs a matrix or edges, and ${request.path} holds points.`);
}

/** A bundled name, a catalogue name or a file, whose format is detected. */
export function loadInstance(nameOrPath: string, options: LoadOptions = {}): InstanceData {
  checkLoadOptions(options);
  const { path, name, problem = options.problem } = resolve(nameOrPath);
  const main: Request = { ...options, path, name, problem, columnsFor: () => options.columns ?? {} };
  const instance = combine({
    name,
    path,
    content: readContent({ ...main, holds: options.distances === undefined ? undefined : "points" }),
    sites: options.sites === undefined ? undefined : readSites(main, options.sites, options),
    distances: options.distances === undefined ? undefined : readDistances(main, options.distances),
  });
  return withOptions(options.metric === undefined ? instance : withMetric(instance, options.metric), options);
}
