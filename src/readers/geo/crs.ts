import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import type { Crs } from "../../instance/instance-data";
import { loadProj4, WGS84 } from "../../instance/projection";

/** A coordinate system, and what follows from it for distances. */
export interface System extends Crs {
  readonly kind: "geographic" | "web-mercator" | "projected";
  /** Whether its degrees differ from WGS 84's by more than a few metres. */
  readonly isShifted?: boolean;
}

interface EsriEntry {
  readonly name: string;
  readonly wkt: string;
  readonly latestWkid: number;
}

/** WGS 84, and the datums in degrees that are within metres of it. These need no library. */
const IN_DEGREES =
  /^(.*CRS:*84|WGS ?84|EPSG:(4326|4979|4269|4258|4283|4674)|GEOGCS\["(GCS_WGS_1984|WGS 84)".*)$/is;
const WEB_MERCATOR =
  /^(EPSG|ESRI):(3857|3785|900913|102100|102113)$|Mercator_Auxiliary_Sphere|Pseudo.Mercator|\+proj=merc .*\+nadgrids=@null/i;
const UNITS = new Map([
  ["1.0000", "m"],
  ["0.3048", "ft"],
  ["1000.0000", "km"],
]);

/** "EPSG:4326" for every way to spell a code. */
function codeOf(text: string): string | undefined {
  const [, authority = "EPSG", number] =
    /^(?:.{0,60}?(EPSG|ESRI)[:/ ]+(?:[\d.]+[:/])?)?(\d{4,6})$/i.exec(text) ?? [];
  return number && `${authority.toUpperCase()}:${number}`;
}

/** The short list knows the shifts of old datums. Esri's is slower to load, and has the newer codes. */
function definitionOf(code: string): string | undefined {
  const short: [code: string, definition: string][] = require("proj4js-definitions");
  return (
    short.find(([known]) => known === code)?.[1] ?? require("@esri/proj-codes").lookup(code.slice(5))?.wkt
  );
}

function numbersIn(wkt: string): string {
  return (wkt.match(/(?<=,\s*)-?\d+(\.\d*)?/g) ?? []).map((text) => Number(text).toPrecision(9)).join();
}

/** A .prj file names no code and no datum shift, but its name and numbers give them away. */
function codeOfWkt(wkt: string, name: string): string | undefined {
  const stated = /AUTHORITY\["EPSG",\s*"?(\d+)"?\]\s*\]$/.exec(wkt)?.[1];
  if (stated || /TOWGS84|D_WGS_1984/.test(wkt)) return stated && `EPSG:${stated}`;
  const known: EsriEntry[] = wkt.startsWith("GEOG")
    ? require("@esri/proj-codes/pe_list_geogcs.json").GeographicCoordinateSystems
    : require("@esri/proj-codes/pe_list_projcs.json").ProjectedCoordinateSystems;
  const same = known.find((entry) => entry.name === name && numbersIn(entry.wkt) === numbersIn(wkt));
  return same && `EPSG:${same.latestWkid}`;
}

function described(name: string, given: string): System | undefined {
  // proj4 has no grid files, and without one it would give up on every point.
  const definition = given.replace(/\+nadgrids=[^@]\S*|\+datum=NAD27/, (grid) =>
    grid.endsWith("NAD27") ? "+ellps=clrk66 +towgs84=-8,160,176" : "",
  );
  try {
    const { Proj } = loadProj4();
    const parsed = new Proj(definition) as unknown as Record<string, unknown>;
    if (parsed.projName === "geocent") return undefined;
    if (parsed.projName !== "longlat") {
      const unit = UNITS.get(Number(parsed.to_meter ?? 1).toFixed(4));
      return { kind: "projected", name, definition, unit };
    }
    const shift = ((parsed.datum_params ?? []) as unknown[]).slice(0, 3);
    const isShifted = Boolean(parsed.from_greenwich) || shift.some((metres) => Math.abs(Number(metres)) > 5);
    return { kind: "geographic", name, definition, isShifted };
  } catch {
    return undefined;
  }
}

/** From a code, WKT or a PROJ string. Undefined where it is not understood. */
export function findSystem(written: string): System | undefined {
  const text = written.trim();
  const code = codeOf(text);
  const name = code ?? /^\w+\[\s*"([^"]{1,80})"/.exec(text)?.[1] ?? text.slice(0, 80);
  if (IN_DEGREES.test(code ?? text)) return { kind: "geographic", name, definition: WGS84 };
  if (WEB_MERCATOR.test(code ?? text)) return { kind: "web-mercator", name, definition: "EPSG:3857" };
  if (text.length > 20_000 || code === "EPSG:4807" || /^GEOG.*"grad"/is.test(text)) return undefined;
  const known = code ?? (/^(GEOG|PROJ)CS\[/.test(text) ? codeOfWkt(text, name) : undefined);
  const definition = (known && definitionOf(known)) ?? (code ? undefined : text);
  return definition === undefined ? undefined : described(name, definition);
}

/** The system that the option `crs` names. */
export function chosenSystem(text: string): System {
  const system = findSystem(text);
  if (system) return system;
  throw new InputError(`Unknown crs ${quote(text)}. Use a code such as "EPSG:25832", WKT or a PROJ string.`);
}
