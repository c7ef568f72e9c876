import { range } from "../../common/numbers";
import { groupedText } from "../../frames/cell-text";
import type { Places } from "../../instance/instance-data";
import { placeHover, placeLabel } from "../labels";
import type { PlotlyObject } from "../plotly";
import { COLORS } from "../theme";
import { type Layer, markerLayer, textLayer } from "./layer";
import { type MapPositions, type Point, pointAt, rangeOf } from "./positions";
import type { Stage } from "./stage";
import { streetLayer } from "./street-layer";

/** A figure of more places would not fit in a notebook. */
const MOST_PLACES = 200_000;
const MOST_NAMED_PLACES = 40;
const LARGEST_MARKER = 24;

/** Every how-manieth place is drawn. */
export function strideOf({ count }: Places): number {
  return Math.ceil(count / MOST_PLACES);
}

export function shownPlaces(places: Places): number[] {
  const stride = strideOf(places);
  return range(Math.ceil(places.count / stride)).map((index) => index * stride);
}

function legendName(name: string, places: Places): string {
  return strideOf(places) === 1 ? name : `${name} (1 in ${strideOf(places)} shown)`;
}

/** A diameter in pixels at which this many markers seldom touch. */
export function markerSize(count: number): number {
  return Math.round(2 * Math.max(2, Math.min(7, 18 / count ** 0.23))) / 2;
}

function sizesByDemand(demand: Float64Array, clients: readonly number[], largest: number): number[] {
  const usual = markerSize(demand.length);
  const mean = demand.reduce((sum, amount) => sum + amount, 0) / demand.length;
  const scale = Math.min(largest / Math.sqrt(rangeOf(demand)[1]), (1.4 * usual) / Math.sqrt(mean));
  return clients.map((client) => +Math.max(Math.min(3, usual), scale * Math.sqrt(demand[client])).toFixed(1));
}

export interface ClientOptions {
  /** By default every client, as far as they fit. */
  readonly clients?: readonly number[];
  readonly byDemand?: boolean;
  readonly color?: string;
  /** More lines for the hover label. */
  readonly detail?: (client: number) => string;
}

export function clientLayer(
  { instance, clients: positions, crowded, streets }: Stage,
  options: ClientOptions = {},
): Layer {
  const { demand, weighted } = instance.geometry;
  const {
    clients = shownPlaces(instance.clients),
    byDemand = weighted,
    color = COLORS.grey,
    detail,
  } = options;
  const sized = byDemand && demand?.some((value) => value !== demand[0]);
  // A crowd on streets must not hide them.
  const plainSize = crowded && streets ? 1.3 : markerSize(instance.clients.count);
  const marker: PlotlyObject = {
    color,
    size:
      sized && demand
        ? sizesByDemand(demand, clients, crowded ? LARGEST_MARKER / 2 : LARGEST_MARKER)
        : plainSize,
    opacity: sized ? 0.7 : 1,
    line: { color: COLORS.white, width: sized && !crowded ? 0.5 : 0 },
  };
  const hovertext = clients.map((client) => {
    const demandLine = demand ? `<br>demand ${groupedText(demand[client])}` : "";
    return `${placeHover(instance.clients, client)}${demandLine}${detail ? `<br>${detail(client)}` : ""}`;
  });
  const name = legendName(sized ? "clients, area by demand" : "clients", instance.clients);
  return markerLayer(
    name,
    clients.map((client) => pointAt(positions, client)),
    { marker, hovertext },
  );
}

/** On a small layout, where a position says nothing of which place it is. Centers get larger names elsewhere. */
function nameLayer(stage: Stage, centers: readonly number[]): Layer {
  const { clients, sites, geometry } = stage.instance;
  const named = (places: Places, positions: MapPositions, without: readonly number[]): [Point, string][] =>
    range(places.count)
      .filter((place) => !without.includes(place))
      .map((place) => [pointAt(positions, place), placeLabel(places, place)]);
  const { clientsAreSites } = geometry;
  const isSmall =
    stage.kind === "layout" && clients.count + (clientsAreSites ? 0 : sites.count) <= MOST_NAMED_PLACES;
  const names = isSmall
    ? [...named(sites, stage.sites, centers), ...(clientsAreSites ? [] : named(clients, stage.clients, []))]
    : [];
  const text = names.map(([, name]) => name);
  return textLayer(
    "place names",
    names.map(([point]) => point),
    text,
    "top right",
    { size: 10.5, color: COLORS.grey },
  );
}

/** What lies under every plan: the edges of a graph, and separate candidate sites. */
export function groundLayers(stage: Stage, centers: readonly number[] = []): Layer[] {
  const { sites, geometry } = stage.instance;
  const candidates = geometry.clientsAreSites ? [] : shownPlaces(sites);
  return [
    streetLayer(stage),
    markerLayer(
      legendName("candidate sites", sites),
      candidates.map((site) => pointAt(stage.sites, site)),
      {
        marker: { symbol: "square-open", color: COLORS.green, size: markerSize(sites.count) + 2 },
        hovertext: candidates.map((site) => `site ${placeHover(sites, site)}`),
      },
    ),
    nameLayer(stage, centers),
  ];
}
