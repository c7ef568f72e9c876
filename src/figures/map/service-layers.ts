import { nearestCenters } from "../../problems/nearest";
import type { Service, Variant } from "../../problems/variant";
import { placeLabel } from "../labels";
import { COLORS, SERIES_COLORS } from "../theme";
import { type Layer, lineLayer } from "./layer";
import { clientLayer } from "./place-layers";
import type { PlanDrawing } from "./plan-drawing";
import { distinctSegments } from "./routes";
import type { Point } from "./stage";

type Legs = Variant["legs"];

const REGION_COLORS = SERIES_COLORS.filter((color) => color !== COLORS.ink && color !== COLORS.vermilion);

function lineWidth({ services }: PlanDrawing): number {
  return services.size > 1000 ? 0.5 : services.size > 200 ? 0.8 : 1.2;
}

/** Gives each center the colour whose nearest earlier use is farthest away. */
function regionColors({ routes }: PlanDrawing, centers: readonly number[]): Map<number, number> {
  const used = REGION_COLORS.map((): Point[] => []);
  return new Map(
    centers.map((center) => {
      const [x, y] = routes.pointOf(center);
      const room = used.map((points) =>
        points.reduce((least, point) => Math.min(least, (point[0] - x) ** 2 + (point[1] - y) ** 2), Infinity),
      );
      const color = room.indexOf(Math.max(...room));
      used[color].push([x, y]);
      return [center, color];
    }),
  );
}

/** The clients, with their service on hover. Where lines would be a blur, colour shows their centers. */
export function servedClientLayers(drawing: PlanDrawing, byDemand?: boolean): Layer[] {
  const { stage, services } = drawing;
  const detail = (client: number): string => drawing.describe(services.get(client) as Service);
  if (!stage.crowded) return [clientLayer(stage, { detail, byDemand })];
  const colors = regionColors(drawing, drawing.allCenters);
  const groups = REGION_COLORS.map((): number[] => []);
  for (const [client, { centers }] of services) groups[colors.get(centers[0]) ?? 0].push(client);
  return groups.map((clients, group) => {
    const layer = clientLayer(stage, { clients, detail, byDemand, color: REGION_COLORS[group] });
    return { ...layer, name: `${layer.name}, coloured by center`, opacity: 0.55 };
  });
}

/** Each chosen client's way to its first center. */
export function assignmentLayer(
  drawing: PlanDrawing,
  name = "assignments",
  chosen: (client: number, center: number) => boolean = () => true,
  color: string = COLORS.sky,
): Layer {
  const lines = drawing.stage.crowded
    ? []
    : [...drawing.services].flatMap(([client, { centers }]) =>
        centers.length > 0 && chosen(client, centers[0]) ? [drawing.routes.between(client, centers[0])] : [],
      );
  const boost = color === COLORS.sky ? 1 : 1.3;
  return lineLayer(name, distinctSegments(lines), { color, width: boost * lineWidth(drawing) });
}

/** Assignments, with those that pass a nearer center set apart. */
export function detourLayers(drawing: PlanDrawing, detourName: string): Layer[] {
  const { distances } = drawing.stage;
  const isDetour = (client: number, center: number): boolean => {
    const [nearest] = nearestCenters(distances, client, drawing.plan.centers, 1);
    return distances.unweighted(client, center) > distances.unweighted(client, nearest);
  };
  return [
    assignmentLayer(drawing, "to the nearest center", (client, center) => !isDetour(client, center)),
    assignmentLayer(drawing, detourName, isDetour, COLORS.purple),
  ];
}

function backupLines({ routes }: PlanDrawing, client: number, { centers }: Service, legs: Legs): Point[][] {
  return centers
    .slice(1)
    .map((backup, before) =>
      legs === "star"
        ? routes.between(client, backup)
        : [routes.pointOf(centers[before]), routes.pointOf(backup)],
    );
}

/** From each client to its backups ("star"), or from center to center with an arrow ("chain"). */
export function backupLayer(drawing: PlanDrawing, legs: Legs, name = "backup legs"): Layer {
  const { stage, services } = drawing;
  const shown = stage.crowded && legs === "star" ? [] : [...services];
  const segments = distinctSegments(
    shown.flatMap(([client, service]) => backupLines(drawing, client, service, legs)),
  );
  const width = legs === "star" ? 0.8 * lineWidth(drawing) : 1.8;
  const layer = lineLayer(name, segments, {
    color: COLORS.orange,
    width,
    dash: legs === "star" ? "2px,2px" : "solid",
  });
  if (legs === "star" || stage.crowded) return layer;
  const size = segments.flatMap(() => [0, 11, 0]);
  const marker = {
    symbol: "arrow",
    angleref: "previous",
    standoff: 7,
    size,
    color: COLORS.orange,
    opacity: 1,
  };
  return { ...layer, mode: "lines+markers", marker };
}

/** The worst-served client's whole trip. */
export function worstTripLayer(
  drawing: PlanDrawing,
  legs: Legs,
  client = drawing.worstClient,
  service = drawing.worstService,
): Layer {
  const first = service.centers.slice(0, 1).map((center) => drawing.routes.between(client, center));
  const lines = distinctSegments([...first, ...backupLines(drawing, client, service, legs)]);
  return { ...lineLayer("worst trip", lines, { color: COLORS.vermilion, width: 2.4 }), showlegend: false };
}

export function worstClientLayer(drawing: PlanDrawing, named = true): Layer {
  const { stage, worstClient, worstService } = drawing;
  const name = named
    ? `worst served: ${placeLabel(stage.instance.clients, worstClient)}`
    : "worst-served client";
  return drawing.clientMark(name, worstClient, drawing.describe(worstService));
}
