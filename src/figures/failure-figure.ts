import { type Assignments, worstCase } from "../analysis/worst-case";
import { countText } from "../frames/cell-text";
import { variantOf } from "../problems/registry";
import type { Plan, Service, Spec } from "../problems/variant";
import type { Figure } from "./figure";
import { placeLabel } from "./labels";
import { worstTripLayer } from "./map/backup-layers";
import { mapFigure, type Panel } from "./map/map-figure";
import { PlanDrawing } from "./map/plan-drawing";
import { assignmentLayer } from "./map/service-layers";
import type { Stage } from "./map/stage";
import { centerLayers, withClients } from "./plan-layers";
import { COLORS, type Heading } from "./theme";
import { unitsOf } from "./units";

const NO_SERVICE: Service = { cost: 0, centers: [] };
const FAILED = { symbol: "x", size: 13, color: COLORS.ink };

function serviceIn({ center, cost }: Assignments, client: number): Service {
  return { cost: cost[client], centers: center[client] < 0 ? [] : [center[client]] };
}

/** A fault-tolerant plan while all its centers work, and after the failures that hurt most. */
export function failureFigure(stage: Stage, heading: Heading, spec: Spec, plan: Plan): Figure {
  const { instance } = stage;
  const worst = worstCase(instance, spec, plan);
  const { failed, client: hurt } = worst;
  const units = unitsOf(instance, spec);
  const working = plan.centers.filter((center) => !failed.includes(center));
  const serve = variantOf(spec).serve(stage.distances, spec, plan);
  // Some variants do not count a center as a client, even when it has failed.
  const isExempt = (client: number): boolean => failed.includes(client) && serve(client).cost === 0;
  const before = new PlanDrawing(stage, units, plan, (client) => serviceIn(worst.before, client));
  const after = new PlanDrawing(stage, units, plan, (client) =>
    isExempt(client) ? NO_SERVICE : serviceIn(worst.after, client),
  );
  const moved = (client: number, center: number): boolean => center !== worst.before.center[client];

  const panelOf = (drawing: PlanDrawing, title: string, radius: number): Panel => {
    const open = drawing === before ? plan.centers : working;
    const service = serviceIn(drawing === before ? worst.before : worst.after, hurt);
    const lines = [
      drawing.radiusLayer("radius", open, radius),
      assignmentLayer(drawing, undefined, (client, center) => !moved(client, center)),
      assignmentLayer(drawing, "reassigned", moved, COLORS.orange),
    ];
    const layers = [
      ...withClients(drawing, lines),
      worstTripLayer(drawing, "star", hurt, service),
      drawing.clientMark(`hurt most: ${placeLabel(instance.clients, hurt)}`, hurt, drawing.describe(service)),
      ...centerLayers(drawing, spec, open),
      drawing.centerLayer("failed centers", drawing === before ? [] : failed, FAILED),
      drawing.nameLayer(0.5),
    ];
    return { caption: `<b>${title}</b><br>radius ${units.amount(radius)}`, layers };
  };
  const failures =
    failed.length === 1
      ? `After center ${after.labelOf(failed[0])} fails`
      : `After ${countText(failed.length, "failure")}`;
  return mapFigure(stage, heading, [
    panelOf(before, "Before any failure", worst.undisrupted),
    panelOf(after, failed.length > 0 ? failures : "No failure makes it worse", worst.cost),
  ]);
}
