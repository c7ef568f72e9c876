import { distancesFor } from "../problems/own-weighting";
import { variantOf } from "../problems/registry";
import type { TwinPlan } from "../problems/second-preferred";
import type { Plan, Spec, VariantName } from "../problems/variant";
import { backupLayers, worstTripLayer } from "./map/backup-layers";
import type { Layer } from "./map/layer";
import { groundLayers } from "./map/place-layers";
import { PlanDrawing } from "./map/plan-drawing";
import {
  assignmentLayer,
  detourLayers,
  regionRouteLayers,
  servedClientLayers,
  worstClientLayer,
} from "./map/service-layers";
import type { Stage } from "./map/stage";
import { withWitness } from "./map/witness-layer";
import { COLORS } from "./theme";
import { unitsOf } from "./units";

/** What a variant's figure shows beyond what follows from its declaration. No other figure names a variant. */
interface Style {
  /** The objective is the length of a single leg, which a ring can show. */
  readonly ringed?: boolean;
  /** The legend's names for a way past a nearer center, and for the legs after the first. */
  readonly detours?: string;
  readonly backups?: string;
  readonly loads?: boolean;
}

const STYLES: Partial<Record<VariantName, Style>> = {
  center: { ringed: true },
  capacitated: { ringed: true, detours: "sent past a nearer center", loads: true },
  nextCenter: { backups: "on to the backup" },
  secondPreferred: { detours: "prefers a farther center", backups: "on to the second choice" },
};

export const styleOf = (spec: Spec): Style => STYLES[spec.variant] ?? {};

export function drawingOf(stage: Stage, spec: Spec, plan: Plan, objective: number): PlanDrawing {
  const variant = variantOf(spec);
  const serve = variant.serve(distancesFor(stage.distances, spec), spec, plan);
  return new PlanDrawing(stage, unitsOf(stage.instance, spec), plan, serve, variant.reach?.(spec, objective));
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
    drawing.centerLayer("centers inside edges", drawing.allCenters.slice(drawing.plan.centers.length), {
      symbol: "star",
      size: 15,
      ...outlined,
    }),
  ];
  const color = drawing.stage.crowded || drawing.onStreets ? COLORS.ink : COLORS.blue;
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
  const { plan, worstService, reach } = drawing;
  const { legs } = variantOf(spec);
  const style = styleOf(spec);
  const radius = reach ?? worstService.cost;
  const ringed = (style.ringed || reach !== undefined) && !small;
  const rings = drawing.radiusLayer(
    `radius ${drawing.units.amount(radius)}`,
    ringed ? plan.centers : [],
    radius,
  );
  const byDemand = style.loads || ("by" in spec && spec.by === "demand");
  const backups = backupLayers(drawing, legs, style.backups ?? "backup legs");
  const inRegions = drawing.onStreets && !drawing.stage.crowded && backups[0].x.length === 0;
  const plain = (): Layer[] => (inRegions ? regionRouteLayers(drawing) : [assignmentLayer(drawing)]);
  const assignments = style.detours && !small ? detourLayers(drawing, style.detours) : plain();
  const lines = legs === "star" ? [rings, ...backups, ...assignments] : [...assignments, ...backups];
  return [
    ...withClients(drawing, lines, (byDemand && !small) || undefined),
    worstTripLayer(drawing, legs),
    worstClientLayer(drawing, !small),
    ...centerLayers(drawing, spec),
    ...(small ? [] : [drawing.nameLayer()]),
  ];
}
