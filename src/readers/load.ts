import { existsSync, statSync } from "node:fs";
import { basename } from "node:path";
import { quote } from "../common/checks";
import { InputError } from "../common/errors";
import { PASS_NO_ROUTE } from "../instance/doubts/distances";
import { withDoubts } from "../instance/doubts/with-doubts";
import { withOptions } from "../instance/given";
import type { InstanceData } from "../instance/instance-data";
import { withMetric } from "../instance/transform";
import { entryOptions, findEntry, locate, placementAdvice, suggestNames } from "./catalogue";
import { combine } from "./combine";
import type { Content, Request } from "./content";
import type { DistanceSource } from "./distance-source";
import { checkLoadOptions, type FileReference, type LoadOptions } from "./load-options";
import { Notes } from "./notes";
import { readContent } from "./read-content";
import { columnsForSites, readVertices } from "./tables/clients-and-sites";

export type { LoadOptions } from "./load-options";

/** A file of that very name wins over the catalogue. */
function resolve(nameOrPath: string): Pick<Request, "path" | "name" | "problem"> & { listed?: LoadOptions } {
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
      listed: entryOptions(entry),
    };
  const remedy = entry.files[0].url
    ? `Run await download("${entry.name}"), or`
    : "It has no download address, so";
  throw new InputError(
    `${entry.name} is not on disk. ${remedy} ${entry.files.map(placementAdvice).join("; and ")}.`,
  );
}

/** A further file shares the main file's reading of numbers, gaps and coordinates, and has its own options for the rest. */
function furtherRequest(option: string, main: Request, reference: FileReference) {
  const own: Exclude<FileReference, string> = typeof reference === "string" ? { path: reference } : reference;
  const { name, decimal, missing, noRoute, transposed, directed, skipIncomplete, crs, metric } = main;
  const shared = { name, decimal, missing, noRoute, transposed, directed, skipIncomplete, crs, metric };
  const notes = main.notes.about(option);
  return { ...shared, ...own, path: own.path ?? main.path, inheritsCrs: own.crs === undefined, notes };
}

function readPlaces(
  option: "sites" | "nodes",
  main: Request,
  reference: FileReference,
  { columns = {} }: LoadOptions,
) {
  const request = furtherRequest(option, main, reference);
  const named = Object.fromEntries(
    Object.entries(columns).filter(([, column]) => typeof column !== "number"),
  );
  const columnsFor = (header: readonly string[]) => request.columns ?? columnsForSites(header, named);
  const content = request.notes.reading(() => readContent({ ...request, columnsFor, holds: "points" }));
  if (content.kind === "places") return content;
  throw new InputError(`The option ${option} needs a table of points, and ${request.path} is not one.`);
}

function readDistances(main: Request, reference: NonNullable<LoadOptions["distances"]>): DistanceSource {
  const request = furtherRequest("distances", main, reference);
  const { path, columns = {}, missing, transposed } = request;
  const content = request.notes.reading(() =>
    readContent({ ...request, columnsFor: () => columns, holds: "matrix" }),
  );
  const instance = content.kind === "instance" ? content.instance : content.distances;
  if (!instance)
    throw new InputError(`The option distances needs a matrix or edges, and ${path} holds points.`);
  return {
    path,
    instance,
    partial: typeof reference === "object" && reference.partial,
    dropsPlaces: missing === "unreachable",
    isOriented: transposed !== undefined,
    givesAmounts: [columns.demand, columns.capacity, columns.cost].some(Boolean),
  };
}

function readMain(main: Request, options: LoadOptions): Content {
  if (options.nodes === undefined)
    return readContent({ ...main, holds: options.distances === undefined ? undefined : "points" });
  const { table, columns } = readPlaces("nodes", main, options.nodes, options);
  const vertices = readVertices(table, columns);
  const isTable = main.format === undefined || main.format === "edges";
  const content =
    isTable && options.distances === undefined
      ? readContent({ ...main, format: "edges", vertices })
      : undefined;
  if (content?.kind === "instance" && content.instance.clients === vertices.places) return content;
  throw new InputError(`The option nodes goes with a list of edges, and ${main.path} is not read as one.`);
}

/** A bundled name, a catalogue name or a file, whose format is detected. */
export function loadInstance(nameOrPath: string, given: LoadOptions = {}): InstanceData {
  checkLoadOptions(given);
  const { path, name, problem = given.problem, listed } = resolve(nameOrPath);
  const options: LoadOptions = {
    ...listed,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  };
  const isOurs = listed !== undefined && !given.sites && !given.distances && !given.nodes;
  const { sites, distances, metric, columns = {} } = options;
  const notes = new Notes();
  const main: Request = { ...options, path, name, problem, notes, columnsFor: () => columns };
  const content = readMain(listed ? { ...main, notes: new Notes() } : main, options);
  const combined = combine({
    name,
    path,
    content,
    sites: sites === undefined ? undefined : readPlaces("sites", main, sites, options),
    distances: distances === undefined ? undefined : readDistances(main, distances),
    notes,
  });
  if (columns.open && !combined.sites.open) {
    throw new InputError(
      `columns.open needs a table with a row per site, and ${path} is none. Give one as the option sites.`,
    );
  }
  const instance = metric === undefined ? combined : withMetric(combined, metric);
  const isTrusted = isOurs || (content.kind === "instance" && content.isBenchmark && !sites && !distances);
  const checked = isTrusted
    ? instance
    : withDoubts(instance, { hasMetric: metric !== undefined, noRouteAdvice: PASS_NO_ROUTE });
  return withOptions(isOurs ? checked : notes.onto(checked), options);
}
