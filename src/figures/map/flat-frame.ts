import { escapeText } from "../text";
import { COLORS } from "../theme";
import { backgroundLayers } from "./background";
import { latitudeOf, northingOf, tilesUnder } from "./basemap";
import { isTown, stretchOf } from "./extent";
import { type Cell, type Frame, type View, viewOf } from "./frame";
import { type Layer, sceneryLayer } from "./layer";
import { outlineLayers, WATER } from "./outlines";
import type { Interval, Point } from "./positions";
import { scaleBar } from "./scale-bar";
import type { Window } from "./simplify";
import type { Stage } from "./stage";

/** Across more degrees of latitude than this, no one scale holds. */
const MOST_DEGREES_TO_SCALE = 40;

function axisTitles({ kind, instance }: Stage): string[] {
  if (kind === "globe") return ["Longitude (degrees east)", "Latitude (degrees north)"];
  // The unit of a matrix, such as minutes, is not that of the coordinates.
  const unit =
    instance.geometry.space.kind === "points" && instance.unit
      ? escapeText(instance.unit)
      : "coordinate units";
  return [`x (${unit})`, `y (${unit})`];
}

/** A border ends at the poles, and shows no longitude twice. */
function withinWorld(view: View, stretch: number, pole: number): View {
  const x: Interval = view.x[1] - view.x[0] > 360 ? [-181, 181] : view.x;
  const y: Interval = [Math.max(-pole, view.y[0]), Math.min(pole, view.y[1])];
  return { x, y, aspect: (x[1] - x[0]) / (y[1] - y[0]) / stretch };
}

/** Equal axes, shared by all maps. A globe is drawn in the equirectangular projection, or over a basemap in Web Mercator. */
export function flatFrame(stage: Stage): Frame {
  const { kind, crowded, basemap, background, xRange, yRange } = stage;
  const onGlobe = kind === "globe";
  const [drawnY, trueY] = basemap ? [northingOf, latitudeOf] : [Number, Number];
  const stretch = onGlobe && !basemap ? stretchOf(stage) : 1;
  const padded = viewOf(xRange, [drawnY(yRange[0]), drawnY(yRange[1])], stretch, onGlobe ? 0.1 : 2);
  const view = onGlobe ? withinWorld(padded, stretch, drawnY(90)) : padded;
  const at = (across: number, up: number): Point => [
    view.x[0] + across * (view.x[1] - view.x[0]),
    trueY(view.y[0] + up * (view.y[1] - view.y[0])),
  ];
  const [[west, south], [east, north]] = [at(0, 0), at(1, 1)];
  const outlined = onGlobe && !basemap && !isTown(stage);
  const hasAxes = kind !== "layout" && !basemap;

  const scenery = (pixels: number): ReturnType<Frame["scenery"]> => {
    const window: Window = {
      pixel: (east - west) / stretch / pixels,
      width: east - west,
      middle: at(0.5, 0.5),
      curved: false,
      outside: ([x, y]) => Math.max(0, west - x, x - east, south - y, y - north),
    };
    // Pales the tiles, whose own colours would drown the plan.
    const veil = [at(0, 0), at(0, 1), at(1, 1), at(1, 0)];
    const under = [
      ...(basemap ? [sceneryLayer("veil", [veil], { width: 0 }, "rgba(255,255,255,0.45)")] : []),
      ...(outlined ? outlineLayers(window) : []),
      ...(background ? backgroundLayers(background, window) : []),
    ];
    const over = onGlobe && north - south < MOST_DEGREES_TO_SCALE ? [scaleBar(stage, view.aspect, at)] : [];
    const inSvg = (layer: Layer): Layer => ({ ...layer, type: "scatter" });
    return { under: under.map(inSvg), over: over.map(inSvg) };
  };
  const axis = (side: 0 | 1, labelled: boolean): object => {
    const title = { text: labelled ? axisTitles(stage)[side] : "" };
    const shown = {
      title,
      showticklabels: labelled,
      showgrid: false,
      exponentformat: "none",
      mirror: true,
      linecolor: COLORS.outline,
    };
    return { constrain: "domain", ...(hasAxes ? shown : { visible: false }) };
  };
  return {
    aspect: view.aspect,
    hasAxes,
    scenery,
    traces: (layers, suffix) =>
      layers.map((layer) => ({
        type: crowded ? "scattergl" : "scatter",
        xaxis: `x${suffix}`,
        yaxis: `y${suffix}`,
        ...layer,
        ...(basemap ? { y: layer.y.map((lat) => lat && +northingOf(lat).toFixed(6)) } : {}),
      })),
    tiles: (pixels, { suffix }) =>
      (basemap ? tilesUnder(basemap, view.x, view.y, pixels) : []).map((tile) => ({
        ...tile,
        xref: `x${suffix}`,
        yref: `y${suffix}`,
      })),
    layout: ({ suffix, x, y, inFirstColumn, inLastRow }: Cell) => ({
      ...(outlined ? { plot_bgcolor: WATER } : {}),
      [`xaxis${suffix}`]: {
        ...axis(0, inLastRow),
        ...(suffix ? { matches: "x" } : {}),
        domain: x,
        range: view.x,
        anchor: `y${suffix}`,
      },
      [`yaxis${suffix}`]: {
        ...axis(1, inFirstColumn),
        ...(suffix ? { matches: "y" } : { scaleanchor: "x", scaleratio: stretch }),
        domain: y,
        range: view.y,
        anchor: `x${suffix}`,
      },
    }),
  };
}
