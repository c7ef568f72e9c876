import { allCenters } from "../../frames/services";
import type { Plan, Service } from "../../problems/variant";
import { edgePointLabel, placeHover, placeLabel } from "../labels";
import type { PlotlyObject } from "../plotly";
import { COLORS } from "../theme";
import type { Units } from "../units";
import { DrawnRoutes } from "./drawn-routes";
import { placeLabels } from "./label-placement";
import { type Layer, LEGEND_RANK, lineLayer, markerLayer, textLayer } from "./layer";
import { strideOf } from "./place-layers";
import { pointAt } from "./positions";
import { radiusRings } from "./radius";
import type { Stage } from "./stage";

const MOST_LABELS = 12;

/** A plan on a stage with the service of its clients: what the layers of a plan are drawn from. */
export class PlanDrawing {
  readonly routes: DrawnRoutes;
  readonly allCenters: number[];
  /** Of the clients that are shown. */
  readonly services = new Map<number, Service>();
  /** Of those that are not left out; −1 if all are. */
  readonly worstClient: number = -1;
  readonly worstService: Service = { cost: -1, centers: [] };

  constructor(
    readonly stage: Stage,
    readonly units: Units,
    readonly plan: Plan,
    serve: (client: number) => Service,
    /** The cost beyond which a client is left out, where the problem has such a standard. */
    readonly reach?: number,
  ) {
    this.routes = new DrawnRoutes(stage, plan);
    this.allCenters = allCenters(stage.instance, plan);
    const stride = strideOf(stage.instance.clients);
    for (let client = 0; client < stage.instance.clients.count; client++) {
      const service = serve(client);
      if (client % stride === 0) this.services.set(client, service);
      if (this.leavesOut(service)) continue;
      if (service.cost > this.worstService.cost) [this.worstClient, this.worstService] = [client, service];
    }
  }

  get onStreets(): boolean {
    return this.stage.streets !== undefined && this.stage.kind !== "layout";
  }

  get lineWidth(): number {
    if (this.onStreets) return this.stage.crowded ? 0.7 : 1.6;
    return this.services.size > 1000 ? 0.5 : this.services.size > 200 ? 0.8 : 1.3;
  }

  get centerSize(): number {
    return this.allCenters.length > 100 ? 6 : this.allCenters.length > 25 ? 8 : 12;
  }

  leavesOut({ cost }: Service): boolean {
    return this.reach !== undefined && (cost > this.reach || cost === Infinity);
  }

  labelOf(center: number): string {
    const { sites } = this.stage.instance;
    const edgePoint = this.routes.edgePointOf(center);
    return edgePoint ? edgePointLabel(sites, edgePoint) : placeLabel(sites, center);
  }

  /** Such as "412 km to Denver, then Salem". */
  describe({ cost, centers }: Service): string {
    if (cost === Infinity) return "not served";
    const names = centers.map((center) => this.labelOf(center));
    return `${this.units.exact(cost)}${names.length ? ` · ${names.join(", then ")}` : ""}`;
  }

  centerLayer(name: string, centers: readonly number[], marker: PlotlyObject): Layer {
    const { sites } = this.stage.instance;
    return markerLayer(
      name,
      centers.map((center) => this.routes.pointOf(center)),
      {
        marker: {
          symbol: "diamond",
          size: this.centerSize,
          line: { color: COLORS.white, width: 1 },
          ...marker,
        },
        hovertext: centers.map(
          (center) => `${center < sites.count ? placeHover(sites, center) : this.labelOf(center)}<br>${name}`,
        ),
        legendrank: LEGEND_RANK.centers,
      },
    );
  }

  /** The centers' names, where they are few. `share` is the map's part of the page's width. */
  nameLayer(share = 1, centers = this.allCenters): Layer {
    const named = this.stage.crowded || centers.length > MOST_LABELS ? [] : centers;
    const labels = named.map((center) => ({
      point: this.routes.pointOf(center),
      characters: this.labelOf(center).length,
      lineEnds: [...this.services].flatMap(([client, service]) =>
        service.centers.includes(center) ? [pointAt(this.stage.clients, client)] : [],
      ),
    }));
    const sides = placeLabels(this.stage, labels, 740 * share, 460);
    return textLayer(
      "names",
      labels.map(({ point }) => point),
      named.map((center, index) => (sides[index] ? this.labelOf(center) : "")),
      sides.map((side) => side ?? "top center"),
      { size: share < 1 ? 10.5 : 11.5, color: COLORS.ink },
    );
  }

  radiusLayer(name: string, centers: readonly number[], radius: number): Layer {
    const rings = radiusRings(this.stage, centers, radius);
    return lineLayer(name, rings, {
      color: "rgba(0,114,178,0.5)",
      width: centers.length > 25 ? 0.6 : 1,
      dash: this.stage.crowded ? "solid" : "4px,3px",
    });
  }

  clientMark(name: string, client: number, detail: string): Layer {
    const { instance, clients } = this.stage;
    return markerLayer(name, [pointAt(clients, client)], {
      marker: { symbol: "circle-open", size: 18, color: COLORS.vermilion, line: { width: 2.2 } },
      hovertext: [`${placeHover(instance.clients, client)}<br>${detail}`],
      legendrank: LEGEND_RANK.highlights,
    });
  }
}
