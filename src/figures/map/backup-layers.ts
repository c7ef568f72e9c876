import type { Service, Variant } from "../../problems/variant";
import { COLORS } from "../theme";
import { type Layer, lineLayer } from "./layer";
import type { PlanDrawing } from "./plan-drawing";
import type { Point } from "./positions";
import { distinctSegments } from "./routes";
import { project, RADIANS, travel } from "./sphere";
import type { Stage } from "./stage";

type Legs = Variant["legs"];

/** How far along its leg an arrow's tip lies. Past the middle, so that two opposite legs show both. */
const ARROW_AT = 0.65;
const BARB_TURN = 155 * RADIANS;

function backupLines({ routes }: PlanDrawing, client: number, { centers }: Service, legs: Legs): Point[][] {
  return centers
    .slice(1)
    .map((backup, before) =>
      legs === "star"
        ? routes.between(client, backup)
        : [routes.pointOf(centers[before]), routes.pointOf(backup)],
    );
}

/** Drawn as a line, because Plotly does not turn arrow markers reliably on maps. */
function arrowHead({ kind, xRange, yRange }: Stage, [from, to]: readonly Point[]): Point[] {
  const onGlobe = kind === "globe";
  const offset = (start: Point): Point =>
    onGlobe ? project(start, to) : [to[0] - start[0], to[1] - start[1]];
  const step = (start: Point, turn: number, length: number): Point => {
    const bearing = Math.atan2(...offset(start)) + turn;
    if (onGlobe) return travel(start, bearing, length);
    return [start[0] + length * Math.sin(bearing), start[1] + length * Math.cos(bearing)];
  };
  const length = Math.hypot(...offset(from));
  const extent = Math.hypot(xRange[1] - xRange[0], yRange[1] - yRange[0]) * (onGlobe ? RADIANS : 1);
  const barb = Math.min(0.011 * extent, length / 8);
  const tip = step(from, 0, ARROW_AT * length);
  return [step(tip, BARB_TURN, barb), tip, step(tip, -BARB_TURN, barb)];
}

/** From each client to its backups ("star"), or from center to center with an arrow ("chain"). */
export function backupLayers(drawing: PlanDrawing, legs: Legs, name: string): Layer[] {
  const { stage, services } = drawing;
  const shown = stage.crowded && legs === "star" ? [] : [...services];
  const segments = distinctSegments(
    shown.flatMap(([client, service]) => backupLines(drawing, client, service, legs)),
  );
  const color = COLORS.orange;
  if (legs === "star")
    return [lineLayer(name, segments, { color, width: 0.8 * drawing.lineWidth, dash: "2px,2px" })];
  const heads = segments.map((segment) => arrowHead(stage, segment));
  return [segments, heads].map((lines) => lineLayer(name, lines, { color, width: 1.8 }));
}

/** A client's whole trip, by default that of the worst-served. */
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
