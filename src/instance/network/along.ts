import { InputError } from "../../common/errors";
import { range } from "../../common/numbers";
import { MEASURES } from "../../space/metrics";
import { NearestCenters } from "../../space/nearest-centers";
import { PointIndex, PointList } from "../../space/point-index";
import { mentionAll } from "../ids";
import type { InstanceData, Places, Streets } from "../instance-data";
import { type Coordinates, project, WGS84 } from "../projection";
import { onStreets, streetsOf } from "./on-streets";

/** A place is far from its vertex beyond this share of the network's width, and beyond its longer edges. */
const FAR_SHARE = 0.01;
const LONG_EDGE_QUANTILE = 0.95;

const systemOf = (instance: InstanceData, { crs }: Streets["vertices"]): string | undefined =>
  crs?.definition ?? (instance.geographic ? WGS84 : undefined);

/** The network's vertices in the coordinate system of the points. */
function verticesFor(points: InstanceData, network: InstanceData, { vertices }: Streets): Coordinates {
  const { x, y } = vertices;
  if (!x || !y) {
    throw new InputError(
      `.along() needs the coordinates of the vertices of ${network.name}. Load it with the option nodes.`,
    );
  }
  const [from, to] = [systemOf(network, vertices), systemOf(points, points.clients)];
  if (from && to) return from === to ? { x, y } : project({ x, y }, from, to);
  if (points.geographic === network.geographic) return { x, y };
  const [round, flat] = points.geographic ? [points, network] : [network, points];
  throw new InputError(
    `.along() cannot match the longitudes and latitudes of ${round.name} with the x and y of ${flat.name}. ` +
      `Say what those are with the option crs, such as crs: "EPSG:32632", or "EPSG:4326" if they are degrees too.`,
  );
}

function farFrom({ graph }: Streets, { metric, x, y }: PointList): number {
  const measure = MEASURES[metric];
  const { from, to } = graph;
  const straight = graph.length.map((_, edge) =>
    measure(x[from[edge]], y[from[edge]], x[to[edge]], y[to[edge]]),
  );
  const [left, bottom] = [x, y].map((values) => values.reduce((least, value) => Math.min(least, value)));
  const [right, top] = [x, y].map((values) => values.reduce((most, value) => Math.max(most, value)));
  const longEdge = straight.sort()[Math.floor(LONG_EDGE_QUANTILE * straight.length)] ?? 0;
  return Math.max(longEdge, FAR_SHARE * measure(left, bottom, right, top));
}

/** The same clients and sites, each at its nearest vertex of the network, with shortest paths as distances. */
export function along(points: InstanceData, network: InstanceData): InstanceData {
  const streets = streetsOf(network);
  if (!streets) throw new InputError(`.along() takes a network of edges, and ${network.name} has none.`);
  const { x, y } = verticesFor(points, network, streets);
  const stray = x.findIndex((value, vertex) => !Number.isFinite(value + y[vertex]));
  if (stray >= 0) {
    throw new InputError(
      `Vertex ${stray + 1} of ${network.name} has no place in the coordinate system of ${points.name}.`,
    );
  }
  const vertices = new PointList(points.geographic ? "great-circle-km" : "euclidean", x, y);
  const index = new PointIndex(vertices);
  const far = farFrom(streets, vertices);
  const warnings = [...(points.warnings ?? []), ...(network.warnings ?? [])];

  const snap = (places: Places, role: string): Int32Array => {
    if (!places.x || !places.y) {
      throw new InputError(`.along() needs coordinates, and the ${role}s of ${points.name} have none.`);
    }
    const list = new PointList(vertices.metric, places.x, places.y);
    const nearest = new NearestCenters(places.count, [], 1);
    for (let place = 0; place < places.count; place++) index.from(list, place).rank(nearest, place);
    const { lengths, slots } = nearest;
    const moved = range(places.count)
      .filter((place) => lengths[place] > far)
      .sort((a, b) => lengths[b] - lengths[a]);
    if (moved.length === 0) return slots;
    const length = `${Number(lengths[moved[0]].toPrecision(3))}${points.geographic ? " km" : ""}`;
    const [who, most] = moved.length > 1 ? [`${role}s`, "lie up to"] : [role, "lies"];
    warnings.push(
      `The ${who} ${mentionAll(places, moved)} ${most} ${length} from the nearest vertex of ${network.name}. Distances leave that way out.`,
    );
    return slots;
  };
  const clientVertex = snap(points.clients, "client");
  const siteVertex = points.geometry.clientsAreSites ? clientVertex : snap(points.sites, "site");
  return onStreets(
    { ...points, unit: network.unit, warnings, rawCoordinates: undefined },
    {
      ...streets,
      vertices: { count: x.length, x, y, crs: points.clients.crs },
      clientVertex,
      siteVertex,
      snapped: true,
    },
  );
}
