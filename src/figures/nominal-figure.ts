import { nominalService, type RobustReport } from "../analysis/robust-report";
import { digitsApart, percentText } from "../frames/cell-text";
import type { InstanceData } from "../instance/instance-data";
import type { RobustSpec } from "../problems/robust/box";
import type { Plan } from "../problems/variant";
import type { Figure } from "./figure";
import { problemTitle } from "./labels";
import { worstTripLayer } from "./map/backup-layers";
import { mapFigure, type Panel } from "./map/map-figure";
import type { MapOptions } from "./map/map-options";
import { PlanDrawing } from "./map/plan-drawing";
import { assignmentLayer, worstClientLayer } from "./map/service-layers";
import { stageOf } from "./map/stage";
import { centerLayers, withClients } from "./plan-layers";
import { unitsOf } from "./units";

/** A robust plan beside the best plan for the nominal data, both on that data. */
export function nominalFigure(
  instance: InstanceData,
  spec: RobustSpec,
  robust: Plan,
  {
    nominal,
    nominalRadius,
    price,
    regret,
  }: Required<Pick<RobustReport, "nominal" | "nominalRadius" | "price" | "regret">>,
  options?: MapOptions,
): Figure {
  const stage = stageOf(instance, options);
  const units = unitsOf(instance, spec);
  const panelOf = (title: string, plan: Plan, itsRegret: number): Panel => {
    const drawing = new PlanDrawing(stage, units, plan, nominalService(instance, spec, plan));
    const radius = units.amount(drawing.worstService.cost, digitsApart(nominalRadius, nominal.radius));
    return {
      caption: `<b>${title}</b><br>nominal radius ${radius}, regret ${units.amount(itsRegret, digitsApart(regret, nominal.regret))}`,
      layers: [
        ...withClients(drawing, [assignmentLayer(drawing)], true),
        worstTripLayer(drawing, "star"),
        worstClientLayer(drawing, false),
        ...centerLayers(drawing, spec),
        drawing.nameLayer(0.5),
      ],
    };
  };
  const subtitle = `Both plans on the nominal data; the price of robustness is ${percentText(price)} · ${units.metric}`;
  return mapFigure(stage, { title: problemTitle(instance, spec), subtitle }, [
    panelOf("The robust plan", robust, regret),
    panelOf(`The best plan ${nominal.proved ? "" : "found "}for the nominal data`, nominal, nominal.regret),
  ]);
}
