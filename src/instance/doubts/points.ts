import { range } from "../../common/numbers";
import { mentionAll } from "../ids";
import type { InstanceData, Places } from "../instance-data";
import { type Coordinates, project, WGS84 } from "../projection";
import { looksLikeDegrees, PASS_GREAT_CIRCLE } from "./degrees";

const KM_PER_DEGREE = 111.195;
const MOST_STRAYS = 50;

/** Rough distances from the middle of a set of points. */
interface Spread {
  readonly distanceTo: (x: number, y: number) => number;
  readonly middle: [x: number, y: number];
  /** The farthest points, farthest first, without those at 0, 0. */
  readonly farthest: { position: number; distance: number }[];
  readonly atOrigin: number[];
}

function spreadOf({ x, y }: Coordinates, geographic: boolean): Spread {
  const step = Math.ceil(x.length / 1000);
  const sample = range(Math.ceil(x.length / step))
    .map((index) => index * step)
    .filter((position) => x[position] !== 0 || y[position] !== 0);
  const [middleX, middleY] = [x, y].map(
    (values) => Float64Array.from(sample, (position) => values[position]).sort()[sample.length >> 1] ?? 0,
  );
  const shrink = Math.cos((middleY * Math.PI) / 180);
  const distanceTo = (toX: number, toY: number) => {
    const across = Math.abs(toX - middleX);
    const up = toY - middleY;
    if (!geographic) return Math.sqrt(across * across + up * up);
    return KM_PER_DEGREE * Math.sqrt((Math.min(across, 360 - across) * shrink) ** 2 + up * up);
  };
  const kept = 1 + Math.min(MOST_STRAYS, Math.ceil(x.length / 10));
  const farthest: Spread["farthest"] = [];
  const atOrigin: number[] = [];
  let floor = -1;
  const trim = () => {
    farthest.sort((a, b) => b.distance - a.distance).splice(kept);
    floor = farthest[kept - 1]?.distance ?? -1;
  };
  for (let position = 0; position < x.length; position++) {
    const distance = distanceTo(x[position], y[position]);
    if (x[position] === 0 && y[position] === 0) atOrigin.push(position);
    else if (distance > floor && farthest.push({ position, distance }) > 20 * kept) trim();
  }
  trim();
  return { distanceTo, middle: [middleX, middleY], farthest, atOrigin };
}

function lie(places: Places, positions: number[], role: string): string {
  return `The ${role}${positions.length > 1 ? "s" : ""} ${mentionAll(places, positions)} ${positions.length > 1 ? "lie" : "lies"}`;
}

function strayDoubts(places: Places, role: string, spread: Spread, geographic: boolean): string[] {
  const { farthest, atOrigin, distanceTo } = spread;
  const others = places.count - atOrigin.length;
  // On the globe, a lost sign or a swap lands on another continent, which a large country makes look less far.
  const isFar = (far: number, near: number) =>
    near > 0 && (far > 10 * near || (geographic && others >= 10 && far > 3000 && far > 3 * near));
  const strays =
    others < (geographic ? 4 : 6)
      ? 0
      : farthest.findLastIndex((near, rank) => rank > 0 && isFar(farthest[rank - 1].distance, near.distance));
  const doubts: string[] = [];
  if (atOrigin.length > 0 && (geographic || (others >= 3 && isFar(distanceTo(0, 0), farthest[0].distance)))) {
    doubts.push(`${lie(places, atOrigin, role)} at 0, 0, which often stands for an unknown position.`);
  }
  if (strays > 0) {
    const positions = farthest.slice(0, strays).map(({ position }) => position);
    const cause = geographic ? "swapped coordinates or a lost sign" : "a slipped digit or another unit";
    doubts.push(`${lie(places, positions, role)} far from all others. Check for ${cause}.`);
  }
  return doubts;
}

/** Clients and sites that are mostly in two different places were not written the same way. */
function apartDoubts(clients: Spread, sites: Spread): string[] {
  const reach = Math.max(...[clients, sites].map(({ farthest }) => farthest[0]?.distance ?? 0));
  if (clients.farthest.length < 2 || !(reach > 0 && clients.distanceTo(...sites.middle) > 10 * reach))
    return [];
  return ["The sites lie far from all clients. Check that both have the same coordinate system and order."];
}

function degreeDoubts(points: Coordinates, { atOrigin, farthest }: Spread): string[] {
  // A point at 0, 0 or one that has strayed must not hide what the others are.
  const hasStray =
    points.x.length > 4 && farthest.length > 1 && farthest[0].distance > 10 * farthest[1].distance;
  const odd = new Set(hasStray ? [...atOrigin, farthest[0].position] : atOrigin);
  const [x, y] = [points.x, points.y].map((values) =>
    odd.size > 0 ? values.filter((_, at) => !odd.has(at)) : values,
  );
  const swapped = !looksLikeDegrees({ x, y });
  if (swapped && !(y.some((value) => Math.abs(value) > 90) && looksLikeDegrees({ x: y, y: x }))) return [];
  const remedy = swapped
    ? 'x can only be the latitude: name the two with columns: { lat: "…", lon: "…" } for great-circle distances'
    : `If x is the longitude, ${PASS_GREAT_CIRCLE}, and if it is the latitude, name both with columns: { lat, lon }`;
  return [
    `x and y look like degrees, but are measured as a plane. ${remedy}. If they are planar, pass metric: "euclidean".`,
  ];
}

/** A projection that is far from true to scale here gives wrong distances, or is not the data's. */
function scaleDoubts({ crs }: Places, [x, y]: Spread["middle"]): string[] {
  const metres = { m: 1, ft: 0.3048, km: 1000 }[crs?.unit ?? ""];
  if (!crs || !metres) return [];
  const step = 100 / metres;
  const corner = { x: Float64Array.of(x, x + step, x), y: Float64Array.of(y, y, y + step) };
  const { x: lon, y: lat } = project(corner, crs.definition, WGS84);
  const shrink = Math.cos((lat[0] * Math.PI) / 180);
  const scales = [1, 2].map(
    (to) => 0.1 / KM_PER_DEGREE / Math.hypot((lon[to] - lon[0]) * shrink, lat[to] - lat[0]),
  );
  const error = Math.max(...scales.map((scale) => Math.abs(scale - 1)));
  if (error < 0.03) return [];
  if (!Number.isFinite(error)) return [`The coordinates lie outside ${crs.name}. Check the crs.`];
  return [
    `${crs.name} distorts distances here by about ${Math.round(100 * error)}%. Check the crs, or ${PASS_GREAT_CIRCLE}.`,
  ];
}

/** Doubts about points whose distances come from their coordinates. `planar` is the user's word on the metric. */
export function pointDoubts({ clients, sites, geographic }: InstanceData, planar = false): string[] {
  const [ofClients, ofSites] = [...new Set([clients, sites])].map((places) =>
    spreadOf(places as Coordinates, geographic),
  );
  return [
    ...(geographic || planar ? [] : degreeDoubts(clients as Coordinates, ofClients)),
    ...(geographic || planar ? [] : scaleDoubts(clients, ofClients.middle)),
    ...strayDoubts(clients, ofSites ? "client" : "point", ofClients, geographic),
    ...(ofSites
      ? [...strayDoubts(sites, "site", ofSites, geographic), ...apartDoubts(ofClients, ofSites)]
      : []),
  ];
}
