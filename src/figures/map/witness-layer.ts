import { countText } from "../../frames/cell-text";
import { placeHover } from "../labels";
import type { PlotlyObject } from "../plotly";
import { COLORS } from "../theme";
import { type Layer, LEGEND_RANK, markerLayer } from "./layer";
import { pointAt } from "./positions";
import type { Stage } from "./stage";

/** Wide enough to show around the marker of a center. */
const AROUND_A_CENTER = 20;

/** A disc at each client that forces the lower bound, even where the other clients are sampled. */
function witnessLayer(stage: Stage, centers: readonly number[]): Layer {
  const { instance, clients, witness = [] } = stage;
  const usual = witness.length > 300 ? 6 : witness.length > 60 || stage.crowded ? 9 : 14;
  const hosts = new Set(instance.geometry.clientsAreSites ? centers : []);
  const forces = witness.length === 1 ? "forces" : "force";
  return markerLayer(
    `witness: ${countText(witness.length, "client")} that ${forces} the bound`,
    witness.map((client) => pointAt(clients, client)),
    {
      marker: {
        size: witness.map((client) => (hosts.has(client) ? AROUND_A_CENTER : usual)),
        color: COLORS.yellow,
        opacity: 1,
        line: { color: COLORS.ink, width: 0.8 },
      },
      hovertext: witness.map((client) => `${placeHover(instance.clients, client)}<br>in the witness`),
      legendrank: LEGEND_RANK.highlights + 1,
    },
  );
}

/** The witness goes behind the clients' layers, unless a crowd or markers sized by demand would hide it. */
export function withWitness(
  stage: Stage,
  layers: readonly Layer[],
  centers: readonly number[] = [],
): Layer[] {
  const witness = witnessLayer(stage, centers);
  const sized = layers.some(({ marker }) => Array.isArray((marker as PlotlyObject | undefined)?.size));
  return stage.crowded || sized ? [...layers, witness] : [witness, ...layers];
}
