import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { quote } from "../../common/checks";
import { canonicalJson, decode, type Encoded, encode, readable } from "../../common/encoding";
import { InputError } from "../../common/errors";
import { describeMetric } from "../../instance/describe-metric";
import { fingerprint } from "../../instance/fingerprint";
import { idAt } from "../../instance/ids";
import type { InstanceData } from "../../instance/instance-data";
import { networkSpace, spaceOf } from "../../instance/network/on-streets";
import { variantOf } from "../../problems/registry";
import type { Spec } from "../../problems/variant";

/** Version 2 holds a graph in place of its matrix. All else is still written as version 1, for earlier releases. */
const VERSIONS = [1, 2];
/** A larger matrix stays out of the file, and is given again on loading. */
const MOST_STORED_DISTANCES = 10_000_000;

type Kind = "result" | "front";

/** A saved result or front. Its other fields are for people and other programs; loading reads only `data`. */
export interface SavedDocument {
  readonly format: "pcenter-result" | "pcenter-front";
  readonly version: number;
  readonly data: object;
  readonly checksum: string;
  readonly [field: string]: unknown;
}

interface Stored<Content> {
  readonly fingerprint: string;
  readonly name: string;
  /** Without `sites` where they are the clients. */
  readonly instance?: Omit<InstanceData, "sites"> & Partial<InstanceData>;
  readonly content: Content;
}

function checksumOf(data: unknown): string {
  return createHash("sha256").update(canonicalJson(data)).digest("hex");
}

export function describeProblem({ sites }: InstanceData, spec: Spec): object {
  const simple = Object.entries(spec).filter(([, value]) => typeof value !== "object");
  const ids = (positions: readonly number[]): unknown[] => positions.map((site) => idAt(sites, site));
  return {
    ...Object.fromEntries(simple),
    description: variantOf(spec).describe(spec),
    open: ids(spec.open),
    forbidden: ids(spec.forbidden),
  };
}

export function toDocument(
  kind: Kind,
  instance: InstanceData,
  fields: object,
  content: unknown,
): SavedDocument {
  const { name, clients, sites, streets } = instance;
  const geometry = streets ? { ...instance.geometry, space: networkSpace(streets) } : instance.geometry;
  const tooLarge = geometry.space.kind === "matrix" && geometry.space.values.length > MOST_STORED_DISTANCES;
  const stored: Stored<unknown> = {
    fingerprint: fingerprint(instance),
    name,
    instance: tooLarge ? undefined : { ...instance, geometry, sites: sites === clients ? undefined : sites },
    content,
  };
  const data = encode(stored);
  const { name: metric, unit } = describeMetric(instance);
  const about = { name, fingerprint: stored.fingerprint, metric, unit, weighted: geometry.weighted };
  const size = { clientCount: clients.count, siteCount: sites.count };
  return {
    format: `pcenter-${kind}`,
    version: streets ? 2 : 1,
    ...(readable({ instance: { ...about, ...size }, ...fields }) as object),
    checksum: checksumOf(data),
    data,
  };
}

/** One field a line, so that the start of the file can be read by eye. */
export function documentText(document: SavedDocument): string {
  const lines = Object.entries(document).map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}

function readJson(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    const fault = error instanceof SyntaxError ? "it is cut short or is not JSON. " : "";
    throw new InputError(`Cannot read ${path}: ${fault}${(error as Error).message}`, { cause: error });
  }
}

function readStored<Content>(kind: Kind, source: unknown, place: string): Stored<Content> {
  const json = typeof source === "string" ? readJson(source) : source;
  const { format, version, data, checksum } = (json ?? {}) as Partial<SavedDocument>;
  if (format !== `pcenter-${kind}`) {
    const other = { "pcenter-result": " Use loadResult().", "pcenter-front": " Use loadFront()." };
    const hint = format === "pcenter-result" || format === "pcenter-front" ? other[format] : "";
    throw new InputError(`${place} is not a saved ${kind}: its format is ${quote(format)}.${hint}`);
  }
  if (!VERSIONS.includes(version as number)) {
    throw new InputError(
      `${place} has format version ${quote(version)}, and this pcenter reads versions ${VERSIONS.join(" and ")}.`,
    );
  }
  if (data === undefined || checksum !== checksumOf(data)) {
    throw new InputError(
      `${place} was damaged or edited after it was saved: its data does not match its checksum.`,
    );
  }
  return decode(data as Encoded) as Stored<Content>;
}

export function fromDocument<Content>(
  kind: Kind,
  source: unknown,
  given: InstanceData | undefined,
): { instance: InstanceData; content: Content } {
  const place = typeof source === "string" ? source : "This object";
  const { instance, content, name, ...stored } = readStored<Content>(kind, source, place);
  if (given && fingerprint(given) !== stored.fingerprint) {
    throw new InputError(
      `${place} was saved for ${name}, whose fingerprint differs from that of the given ${given.name}.`,
    );
  }
  if (given) return { instance: given, content };
  if (!instance) {
    throw new InputError(
      `${place} does not hold the large matrix of ${name}. Give that instance as a second argument.`,
    );
  }
  const { streets, geometry } = instance;
  const space = streets ? spaceOf(streets, geometry.clientCount, geometry.siteCount) : geometry.space;
  return {
    instance: { ...instance, geometry: { ...geometry, space }, sites: instance.sites ?? instance.clients },
    content,
  };
}
