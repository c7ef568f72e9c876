import { countText } from "../frames/cell-text";
import type { InstanceData } from "../instance/instance-data";
import type { Figure } from "./figure";
import { mapFigure } from "./map/map-figure";
import type { MapOptions } from "./map/map-options";
import { clientLayer, groundLayers } from "./map/place-layers";
import { stageOf } from "./map/stage";
import { withWitness } from "./map/witness-layer";
import { escapeText } from "./text";
import { COLORS, type Heading } from "./theme";
import { unitsOf } from "./units";

function headingOf(instance: InstanceData): Heading {
  const { clients, sites, geometry } = instance;
  const size = geometry.clientsAreSites
    ? `${countText(clients.count, "client")}, each a candidate site`
    : `${countText(clients.count, "client")} and ${countText(sites.count, "candidate site")}`;
  return { title: escapeText(instance.name), subtitle: `${size} · ${unitsOf(instance).metric}` };
}

/** The clients and the candidate sites. */
export function instanceFigure(
  instance: InstanceData,
  options: MapOptions = {},
  heading = headingOf(instance),
  witness?: readonly number[],
): Figure {
  const stage = { ...stageOf(instance, options), witness };
  const clients = clientLayer(stage, { byDemand: true, color: COLORS.blue });
  const layers = [...groundLayers(stage), ...withWitness(stage, [clients])];
  return mapFigure(stage, heading, [{ layers }]);
}
