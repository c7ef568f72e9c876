import type { Service, Variant } from "../../problems/variant";
import { COLORS } from "../theme";
import type { DrawnLeg } from "./drawn-routes";
import { type Layer, lineLayer } from "./layer";
import type { PlanDrawing } from "./plan-drawing";
import type { Point } from "./positions";
import { project, RADIANS, travel } from "./sphere";
import type { Stage } from "./stage";

type Legs = Variant["legs"];

/** How far along its leg an arrow's tip lies. Past the middle, so that two opposite legs show both. */
const ARROW_AT = 0.65;
const BARB_TURN = 155 * RADIANS;

function backupLegs(client: number, { centers }: Service, legs: Legs): DrawnLeg[] {
  return centers
    .slice(1)
    .map((center, before) => (legs === "star" ? { client, center } : { after: centers[before], center }));
}

/** Drawn as a line, because Plotly does not turn arrow markers reliably on maps. */
function arrowHead({ kind, xRange, yRange }: Stage, line: readonly Point[]): Point[] {
  const onGlobe = kind === "globe";
  const offset = (from: Point, to: Point): Point =>
    onGlobe ? project(from, to) : [to[0] - from[0], to[1] - from[1]];
  const step = (from: Point, to: Point, turn: number, length: number): Point => {
    const bearing = Math.atan2(...offset(from, to)) + turn;
    if (onGlobe) return travel(from, bearing, length);
    return [from[0] + length * Math.sin(bearing), from[1] + length * Math.cos(bearing)];
  };
  const lengthOf = (from: Point, to: Point): number => Math.hypot(...offset(from, to));
  const extent = Math.hypot(xRange[1] - xRange[0], yRange[1] - yRange[0]) * (onGlobe ? RADIANS : 1);
  const barb = Math.min(0.011 * extent, lengthOf(line[0], line[line.length - 1]) / 8);
  const [from, to] = line.slice(Math.floor(ARROW_AT * (line.length - 1)));
  const tip = step(from, to, 0, ARROW_AT * lengthOf(from, to));
  return [step(tip, to, BARB_TURN, barb), tip, step(tip, to, -BARB_TURN, barb)];
}

/** From each client to its backups ("star"), or from center to center with an arrow ("chain"). */
export function backupLayers(drawing: PlanDrawing, legs: Legs, name: string): Layer[] {
  const { stage, services, routes } = drawing;
  const shown = stage.crowded && legs === "star" ? [] : [...services];
  const all = shown.flatMap(([client, service]) => backupLegs(client, service, legs));
  const color = COLORS.orange;
  if (legs === "star")
    return [lineLayer(name, routes.lines(all), { color, width: 0.8 * drawing.lineWidth, dash: "2px,2px" })];
  const distinct = new Map(all.map((leg) => [Object.values(leg).join(), leg]));
  const ways = [...distinct.values()].flatMap((leg) => routes.lines([leg]));
  const heads = ways.map((way) => arrowHead(stage, way));
  return [ways, heads].map((lines) => lineLayer(name, lines, { color, width: 1.8 }));
}

/** A client's whole trip, by default that of the worst-served. */
export function worstTripLayer(
  drawing: PlanDrawing,
  legs: Legs,
  client = drawing.worstClient,
  service = drawing.worstService,
): Layer {
  const first = service.centers.slice(0, 1).map((center) => ({ client, center }));
  const lines = drawing.routes.lines([...first, ...backupLegs(client, service, legs)]);
  return { ...lineLayer("worst trip", lines, { color: COLORS.vermilion, width: 2.4 }), showlegend: false };
}
