import type * as Wkx from "wkx";
import { isRecord } from "../tables/object-table";

/** Where a cell puts its place. */
export interface Position {
  readonly x: number;
  readonly y: number;
  /** How the cell says it. A pair is two numbers, here in the order written. */
  readonly form: "point" | "polygon" | "pair" | "list" | "named";
  readonly srid?: number;
}

const NUMBER = String.raw`[-+]?\d{1,20}(?:\.\d{0,30})?(?:e[-+]?\d{1,3})?`;
const DECIMAL = String.raw`([-+]?\d{1,3}\.\d{1,30})°?`;
const WKT_POINT = new RegExp(String.raw`^POINT ?\((${NUMBER}) (${NUMBER})\)$`, "i");
const WKT = /^(SRID=\d+;)?\s*(MULTI)?(POINT|POLYGON|LINESTRING)\s*(Z?M?\s*\(|EMPTY)/i;
const HEX_WKB = /^(00[02468ace]0000|010)[1-6][\da-f]{34,}$/i;
/** A whole cell, or brackets at the end of an address. */
const PAIR = new RegExp(String.raw`^${DECIMAL}(?: ?[,;] ?| )${DECIMAL}$|(?<!^c)\(${DECIMAL}, ?${DECIMAL}\)$`);
/** As JSON and R's sf write them. */
const LIST = new RegExp(String.raw`^(?:\[|c\()(${NUMBER}), ?(${NUMBER})[\])]$`);

function isPair(value: unknown): value is [number, number] {
  return Array.isArray(value) && typeof value[0] === "number" && typeof value[1] === "number";
}

/** The centre of area. Holes count against it, whichever way the rings turn. */
function centroid(polygons: unknown, inDegrees: boolean): Position | undefined {
  const isRing = (ring: unknown) => Array.isArray(ring) && ring.length > 0 && ring.every(isPair);
  const isPolygon = (rings: unknown) => Array.isArray(rings) && rings.length > 0 && rings.every(isRing);
  if (!Array.isArray(polygons) || polygons.length === 0 || !polygons.every(isPolygon)) return undefined;
  const [originX, originY] = polygons[0][0][0] as [number, number];
  // Parts on both sides of the antimeridian lie side by side, but a box round the world does not.
  const east = (x: number) => x - originX - (inDegrees ? 360 * Math.round((x - originX) / 360) : 0);
  let [area, sumX, sumY] = [0, 0, 0];
  for (const rings of polygons as [number, number][][][]) {
    for (const [index, ring] of rings.entries()) {
      let [twice, momentX, momentY] = [0, 0, 0];
      for (let corner = 0; corner < ring.length; corner++) {
        const [from, to] = [ring[corner], ring[(corner + 1) % ring.length]];
        const [x0, y0, x1, y1] = [east(from[0]), from[1] - originY, east(to[0]), to[1] - originY];
        const cross = x0 * y1 - x1 * y0;
        twice += cross;
        momentX += (x0 + x1) * cross;
        momentY += (y0 + y1) * cross;
      }
      const sign = Math.sign(twice) * (index === 0 ? 1 : -1);
      area += sign * twice;
      sumX += sign * momentX;
      sumY += sign * momentY;
    }
  }
  const [x, y] = area > 0 ? [originX + sumX / area / 3, originY + sumY / area / 3] : [originX, originY];
  return { x: inDegrees && x < -180 ? x + 360 : x, y, form: "polygon" };
}

function fromObject(shape: Record<string, unknown>, inDegrees: boolean): Position | undefined {
  const { type, coordinates, geometries } = shape;
  const lone = Array.isArray(coordinates) && coordinates.length === 1 ? coordinates[0] : undefined;
  const point = type === "Point" ? coordinates : type === "MultiPoint" ? lone : [shape.x, shape.y];
  if (isPair(point)) return { x: point[0], y: point[1], form: "point" };
  if (type === "Polygon") return centroid([coordinates], inDegrees);
  if (type === "MultiPolygon") return centroid(coordinates, inDegrees);
  if (Array.isArray(geometries)) {
    // KML gives an area as several polygons, often with a point for its label.
    const parts = geometries.filter(isRecord);
    const polygons = parts.filter((part) => part.type === "Polygon").map((part) => part.coordinates);
    if (polygons.length > 0) return centroid(polygons, inDegrees);
    return parts.length === 1 && !parts[0].geometries ? fromObject(parts[0], inDegrees) : undefined;
  }
  const [x, y] = [shape.lon ?? shape.lng ?? shape.longitude, shape.lat ?? shape.latitude].map((angle) =>
    typeof angle === "string" && angle !== "" ? Number(angle) : angle,
  );
  return typeof x === "number" && typeof y === "number" ? { x, y, form: "named" } : undefined;
}

/** WKT or WKB as a GeoJSON geometry, or undefined if it is damaged. */
export function parseWellKnown(
  written: string | Buffer,
): (Record<string, unknown> & { srid?: number }) | undefined {
  const { Geometry }: typeof Wkx = require("wkx");
  try {
    const shape = Geometry.parse(written);
    return { ...shape.toGeoJSON(), srid: shape.srid || undefined };
  } catch {
    return undefined;
  }
}

function fromText(text: string, inDegrees: boolean): Position | undefined {
  const point = WKT_POINT.exec(text);
  if (point) return { x: Number(point[1]), y: Number(point[2]), form: "point" };
  const isHex = HEX_WKB.test(text);
  if (isHex || WKT.test(text)) {
    const spelt = () =>
      text
        .toUpperCase()
        .replace(/\s+/g, " ")
        .replace(/(?<=\d)E/g, "e");
    const shape = parseWellKnown(isHex ? Buffer.from(text, "hex") : spelt());
    const position = shape && fromObject(shape, inDegrees);
    return position && { ...position, srid: shape.srid };
  }
  const list = LIST.exec(text);
  const [x, y] = (list ?? PAIR.exec(text.slice(-100)) ?? []).slice(1).filter(Boolean).map(Number);
  return x === undefined ? undefined : { x, y, form: list ? "list" : "pair" };
}

/** Reads GeoJSON, WKT, hexadecimal WKB, { lat, lng } and two numbers. A polygon counts as its centroid. */
export function positionOf(cell: unknown, inDegrees = false): Position | undefined {
  if (typeof cell === "string") return fromText(cell, inDegrees);
  if (isPair(cell)) return cell.length <= 3 ? { x: cell[0], y: cell[1], form: "list" } : undefined;
  return isRecord(cell) ? fromObject(cell, inDegrees) : undefined;
}

/** Such as "LineString", for a geometry that has no position. */
export function shapeName(cell: unknown): string | undefined {
  if (isRecord(cell)) return typeof cell.type === "string" ? cell.type : undefined;
  return typeof cell === "string" && WKT.test(cell)
    ? /(MULTI)?(POI|POL|LIN)[A-Z]+/i.exec(cell)?.[0]
    : undefined;
}
