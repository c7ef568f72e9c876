import { variantOf } from "../problems/registry";
import type { Plan, Spec, VariantName } from "../problems/variant";
import type { Layer } from "./map/layer";
import { groundLayers } from "./map/place-layers";
import { PlanDrawing } from "./map/plan-drawing";
import {
  assignmentLayer,
  backupLayer,
  detourLayers,
  servedClientLayers,
  worstClientLayer,
  worstTripLayer,
} from "./map/service-layers";
import type { Stage } from "./map/stage";
import { COLORS } from "./theme";
import { unitsOf } from "./units";

/** The variants whose objective is the length of a single leg, which a ring can show. */
const WITH_RADIUS: readonly VariantName[] = ["center", "capacitated"];

/** Why a client does not go to its nearest center, in the variants where that happens. */
const DETOURS: Partial<Record<VariantName, string>> = {
  capacitated: "sent past a nearer center",
  secondPreferred: "prefers a farther center",
};

export function drawingOf(stage: Stage, spec: Spec, plan: Plan): PlanDrawing {
  return new PlanDrawing(
    stage,
    unitsOf(stage.instance, spec),
    plan,
    variantOf(spec).serve(stage.distances, spec, plan),
  );
}

/** The centers, with a mark of their own for those that are hardened, already built or inside an edge. */
export function centerLayers(drawing: PlanDrawing, spec: Spec, centers = drawing.plan.centers): Layer[] {
  const hardened = new Set(drawing.plan.hardened);
  const built = new Set(spec.open);
  const plain = centers.filter((center) => !hardened.has(center));
  const color = drawing.stage.crowded ? COLORS.ink : COLORS.blue;
  return [
    drawing.centerLayer(
      "centers",
      plain.filter((center) => !built.has(center)),
      { color },
    ),
    drawing.centerLayer(
      "existing centers",
      plain.filter((center) => built.has(center)),
      { symbol: "pentagon", color: COLORS.ink },
    ),
    drawing.centerLayer(
      "hardened centers",
      centers.filter((center) => hardened.has(center)),
      { symbol: "square", color: COLORS.green, line: { color: COLORS.ink, width: 1.5 } },
    ),
    drawing.centerLayer("centers inside edges", drawing.edgeCenters, {
      symbol: "star",
      size: 16,
      color: COLORS.green,
    }),
  ];
}

/** A whole plan of any variant. Among small maps (`small`), names and values stay out of the legend. */
export function planLayers(drawing: PlanDrawing, spec: Spec, small: boolean): Layer[] {
  const { stage, plan, worstService } = drawing;
  const { legs } = variantOf(spec);
  const detour = small ? undefined : DETOURS[spec.variant];
  const radiusName = `radius ${drawing.units.amount(worstService.cost)}`;
  const ringed = WITH_RADIUS.includes(spec.variant) && !small ? plan.centers : [];
  const rings = drawing.radiusLayer(radiusName, ringed, worstService.cost);
  const backups = backupLayer(
    drawing,
    legs,
    spec.variant === "secondPreferred" && !small ? "on to the second choice" : undefined,
  );
  const assignments = detour ? detourLayers(drawing, detour) : [assignmentLayer(drawing)];
  const lines = legs === "star" ? [rings, backups, ...assignments] : [...assignments, backups];
  const clients = servedClientLayers(drawing, spec.variant === "capacitated" && !small ? true : undefined);
  return [
    ...groundLayers(stage),
    ...(stage.crowded ? [...clients, ...lines] : [...lines, ...clients]),
    worstTripLayer(drawing, legs),
    worstClientLayer(drawing, !small),
    ...centerLayers(drawing, spec),
    ...(small ? [] : [drawing.nameLayer()]),
  ];
}
