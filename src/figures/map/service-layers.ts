import type { Service } from "../../problems/variant";
import { placeLabel } from "../labels";
import { COLORS } from "../theme";
import { type Layer, lineLayer, markerLayer } from "./layer";
import { clientLayer } from "./place-layers";
import type { PlanDrawing } from "./plan-drawing";
import type { Point } from "./positions";

const SAMPLED_ROUTES = 400;
/** Orange comes last, since it is like the worst trip. */
const REGION_COLORS = [COLORS.blue, COLORS.green, COLORS.purple, COLORS.sky, COLORS.orange];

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

/** The clients beyond the problem's radius. They differ in shape too, for print in grey. */
export function leftOutLayer(drawing: PlanDrawing, byDemand?: boolean): Layer {
  const { stage, services } = drawing;
  const clients = [...services].flatMap(([client, service]) => (drawing.leavesOut(service) ? [client] : []));
  const detail = (client: number): string => `left out: ${drawing.describe(services.get(client) as Service)}`;
  const layer = clientLayer(stage, {
    clients,
    detail,
    byDemand,
    color: stage.crowded ? "#b2182b" : COLORS.vermilion,
  });
  const marker = {
    ...(layer.marker as object),
    opacity: 0.9,
    ...(stage.crowded ? {} : { symbol: "square" }),
  };
  return { ...layer, name: "left out", marker };
}

/** The clients, with their service on hover. Where lines would be a blur, colour shows their centers. */
export function servedClientLayers(drawing: PlanDrawing, byDemand?: boolean): Layer[] {
  const { stage, services } = drawing;
  const detail = (client: number): string => drawing.describe(services.get(client) as Service);
  const served = [...services].filter(([, service]) => !drawing.leavesOut(service));
  const leftOut = leftOutLayer(drawing, byDemand);
  if (!stage.crowded)
    return [clientLayer(stage, { clients: served.map(([client]) => client), detail, byDemand }), leftOut];
  const colors = regionColors(drawing, drawing.allCenters);
  const groups = REGION_COLORS.map((): number[] => []);
  for (const [client, { centers }] of served) groups[colors.get(centers[0]) ?? 0].push(client);
  const regions = groups.map((clients, group) => {
    const layer = clientLayer(stage, { clients, detail, byDemand, color: REGION_COLORS[group] });
    return { ...layer, name: `${layer.name}, coloured by center`, opacity: 0.55 };
  });
  return [...regions, leftOut];
}

/** Each chosen client's way to its first center. */
export function assignmentLayer(
  drawing: PlanDrawing,
  name = drawing.onStreets ? "routes" : "assignments",
  chosen: (client: number, center: number) => boolean = () => true,
  color: string = COLORS.sky,
): Layer {
  const { stage, services, routes } = drawing;
  // The straight lines of a crowd are a blur, but its routes merge into main roads, which a sample shows.
  const stride = stage.crowded ? Math.ceil(services.size / SAMPLED_ROUTES) : 1;
  const shown =
    stage.crowded && !stage.streets ? [] : [...services].filter((_, index) => index % stride === 0);
  const legs = shown.flatMap(([client, service]) => {
    const [center] = service.centers;
    return center !== undefined && !drawing.leavesOut(service) && chosen(client, center)
      ? [{ client, center }]
      : [];
  });
  const usual = color === COLORS.sky;
  const width = (usual ? 1 : 1.3) * drawing.lineWidth;
  const line = { color: usual && stage.crowded ? COLORS.ink : color, width };
  return lineLayer(stride > 1 ? `${name} of a sample` : name, routes.lines(legs), line);
}

/** Routes along streets do not point at their center as straight lines do, so colour tells whose they are. */
export function regionRouteLayers(drawing: PlanDrawing): Layer[] {
  const colors = regionColors(drawing, drawing.allCenters);
  return REGION_COLORS.map((color, group) => {
    const belongs = (_client: number, center: number): boolean => colors.get(center) === group;
    const layer = assignmentLayer(drawing, "routes, coloured by center", belongs);
    return { ...layer, line: { color, width: drawing.lineWidth } };
  });
}

/** Assignments, with those that pass a nearer center set apart. */
export function detourLayers(drawing: PlanDrawing, detourName: string): Layer[] {
  const { distances } = drawing.stage;
  const { lengths } = distances.nearestCenters(drawing.plan.centers);
  const isDetour = (client: number, center: number): boolean =>
    distances.unweighted(client, center) > lengths[client];
  return [
    assignmentLayer(drawing, "to the nearest center", (client, center) => !isDetour(client, center)),
    assignmentLayer(drawing, detourName, isDetour, COLORS.purple),
  ];
}

export function worstClientLayer(drawing: PlanDrawing, named = true): Layer {
  const { stage, worstClient, worstService } = drawing;
  const role = drawing.reach === undefined ? "worst-served client" : "farthest covered client";
  if (worstClient < 0) return markerLayer(role, [], {});
  const name = named ? `${role}: ${placeLabel(stage.instance.clients, worstClient)}` : role;
  return drawing.clientMark(name, worstClient, drawing.describe(worstService));
}
