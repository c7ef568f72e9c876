import { variantOf } from "../problems/registry";
import type { TwinPlan } from "../problems/second-preferred";
import type { Plan, Spec, VariantName } from "../problems/variant";
import { backupLayers, worstTripLayer } from "./map/backup-layers";
import type { Layer } from "./map/layer";
import { groundLayers } from "./map/place-layers";
import { PlanDrawing } from "./map/plan-drawing";
import { assignmentLayer, detourLayers, servedClientLayers, worstClientLayer } from "./map/service-layers";
import type { Stage } from "./map/stage";
import { withWitness } from "./map/witness-layer";
import { COLORS } from "./theme";
import { unitsOf } from "./units";

/** The variants whose objective is the length of a single leg, which a ring can show. */
const WITH_RADIUS: readonly VariantName[] = ["center", "capacitated"];

/** Why a client does not go to its nearest center, in the variants where that happens. */
const DETOURS: Partial<Record<VariantName, string>> = {
  capacitated: "sent past a nearer center",
  secondPreferred: "prefers a farther center",
};

const BACKUPS: Partial<Record<VariantName, string>> = {
  nextCenter: "on to the backup",
  secondPreferred: "on to the second choice",
};

export function drawingOf(stage: Stage, spec: Spec, plan: Plan): PlanDrawing {
  return new PlanDrawing(
    stage,
    unitsOf(stage.instance, spec),
    plan,
    variantOf(spec).serve(stage.distances, spec, plan),
  );
}

/** The centers, with a mark of their own for each special kind. */
export function centerLayers(drawing: PlanDrawing, spec: Spec, centers = drawing.plan.centers): Layer[] {
  const { hardened = [], twins = [] } = drawing.plan as TwinPlan;
  const left = new Set(centers);
  const take = (sites: readonly number[]): number[] => sites.filter((site) => left.delete(site));
  const outlined = { color: COLORS.green, line: { color: COLORS.ink, width: 1.5 } };
  const special = [
    drawing.centerLayer("hardened centers", take(hardened), { symbol: "square", ...outlined }),
    drawing.centerLayer("twin centers", take(twins), { symbol: "hexagram", size: 15, ...outlined }),
    drawing.centerLayer("existing centers", take(spec.open), { symbol: "pentagon", color: COLORS.ink }),
    drawing.centerLayer("centers inside edges", drawing.edgeCenters, {
      symbol: "star",
      size: 15,
      ...outlined,
    }),
  ];
  const color = drawing.stage.crowded ? COLORS.ink : COLORS.blue;
  return [drawing.centerLayer("centers", [...left], { color }), ...special];
}

/** The ground, these lines and the clients. A crowd of clients would hide the lines, and goes under them. */
export function withClients(drawing: PlanDrawing, lines: readonly Layer[], byDemand?: boolean): Layer[] {
  const clients = servedClientLayers(drawing, byDemand);
  const { stage, plan } = drawing;
  const layers = stage.crowded ? [...clients, ...lines] : [...lines, ...clients];
  return [...groundLayers(stage, plan.centers), ...withWitness(stage, layers, plan.centers)];
}

/** A whole plan of any variant. Among small maps (`small`), names and values stay out of the legend. */
export function planLayers(drawing: PlanDrawing, spec: Spec, small: boolean): Layer[] {
  const { plan, worstService } = drawing;
  const { legs } = variantOf(spec);
  const detour = small ? undefined : DETOURS[spec.variant];
  const radiusName = `radius ${drawing.units.amount(worstService.cost)}`;
  const ringed = WITH_RADIUS.includes(spec.variant) && !small ? plan.centers : [];
  const rings = drawing.radiusLayer(radiusName, ringed, worstService.cost);
  const backups = backupLayers(drawing, legs, BACKUPS[spec.variant] ?? "backup legs");
  const assignments = detour ? detourLayers(drawing, detour) : [assignmentLayer(drawing)];
  const lines = legs === "star" ? [rings, ...backups, ...assignments] : [...assignments, ...backups];
  return [
    ...withClients(drawing, lines, spec.variant === "capacitated" && !small ? true : undefined),
    worstTripLayer(drawing, legs),
    worstClientLayer(drawing, !small),
    ...centerLayers(drawing, spec),
    ...(small ? [] : [drawing.nameLayer()]),
  ];
}
