import type { WorstScenario } from "../analysis/robust-report";
import { shortText } from "../frames/cell-text";
import { Box, type RobustSpec } from "../problems/robust/box";
import type { Plan, Service } from "../problems/variant";
import { weigh } from "../space/distances";
import type { Figure } from "./figure";
import { placeLabel } from "./labels";
import { worstTripLayer } from "./map/backup-layers";
import type { Layer } from "./map/layer";
import { mapFigure } from "./map/map-figure";
import { PlanDrawing } from "./map/plan-drawing";
import { assignmentLayer } from "./map/service-layers";
import type { Stage } from "./map/stage";
import { centerLayers, withClients } from "./plan-layers";
import { COLORS, type Heading } from "./theme";
import { unitsOf } from "./units";

/** Serves each client from its fixed center, or else from the one that is cheapest in the scenario. */
function serveIn(box: Box, scenario: WorstScenario, plan: Plan): (client: number) => Service {
  return (client) => {
    const struck = client === scenario.client;
    const demand = box.demand(client, struck ? "high" : "low");
    const options = (plan.assignment ? [plan.assignment[client]] : plan.centers).map((site) => {
      const end = struck && scenario.slowed.includes(site) ? "high" : "low";
      return { cost: weigh(demand, box.distance(client, site, end)), centers: [site] };
    });
    return options.reduce((best, other) => (other.cost < best.cost ? other : best), {
      cost: Infinity,
      centers: [],
    });
  };
}

/** A robust plan in the scenario of its largest regret, beside the plan that is best there in hindsight. */
export function scenarioFigure(
  stage: Stage,
  heading: Heading,
  spec: RobustSpec,
  plan: Plan,
  scenario: WorstScenario,
): Figure {
  const { instance } = stage;
  const units = unitsOf(instance, spec);
  const box = new Box(stage.distances, spec);
  const [own, hindsight] = [plan, { centers: scenario.hindsightCenters }].map(
    (each) => new PlanDrawing(stage, units, each, serveIn(box, scenario, each)),
  );
  const { client } = scenario;
  const name = placeLabel(instance.clients, client);
  const layersOf = (drawing: PlanDrawing, centers: Layer[]): Layer[] => {
    const service = serveIn(box, scenario, drawing.plan)(client);
    return [
      ...withClients(drawing, [assignmentLayer(drawing)], true),
      worstTripLayer(drawing, "star", client, service),
      drawing.clientMark(`client of the largest regret: ${name}`, client, drawing.describe(service)),
      ...centers,
      drawing.nameLayer(0.5),
    ];
  };
  const story =
    `Worst scenario: client ${name} has its highest demand, ${shortText(scenario.demand)}, and its longest ` +
    `distance to ${scenario.slowed.length === 1 ? "its center" : "every center"}; all else is at its lowest.`;
  const rivals = hindsight.centerLayer("centers in hindsight", scenario.hindsightCenters, {
    symbol: "triangle-up",
    size: 14,
    color: COLORS.purple,
  });
  return mapFigure(stage, { ...heading, note: story }, [
    {
      caption: `<b>This plan in its worst scenario</b><br>radius ${units.amount(scenario.radius)}`,
      layers: layersOf(own, centerLayers(own, spec)),
    },
    {
      caption: `<b>The best plan in hindsight</b><br>radius ${units.amount(scenario.hindsightRadius)}`,
      layers: layersOf(hindsight, [rivals]),
    },
  ]);
}
