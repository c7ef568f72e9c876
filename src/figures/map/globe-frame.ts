import { range } from "../../common/numbers";
import type { PlotlyObject } from "../plotly";
import { COLORS } from "../theme";
import { backgroundLayers } from "./background";
import { isRegion, stretchOf } from "./extent";
import { type Frame, viewOf } from "./frame";
import { type Layer, sceneryLayer } from "./layer";
import { outlineLayers, WATER } from "./outlines";
import { type Interval, middleOf, type Point, pointAt, rangeOf } from "./positions";
import { scaleBar } from "./scale-bar";
import type { Window } from "./simplify";
import { project, RADIANS, travel } from "./sphere";
import type { Stage } from "./stage";

/** Each of Plotly's own outlines would make it fetch a file. */
const BARE = {
  fitbounds: false,
  showcoastlines: false,
  showland: false,
  showocean: false,
  showlakes: false,
  showrivers: false,
  showcountries: false,
  showsubunits: false,
};
/** Westwards inside Antarctica, so that Plotly fills all the world north of it. */
const SHORE = range(13).map((step): Point => [180 - 30 * step, -88]);

/** On a wider map, the scale in a corner is several per cent off that in the middle. */
const MOST_RADIANS_TO_SCALE = 1;

interface GlobeView {
  readonly aspect: number;
  readonly geo: PlotlyObject;
  readonly window: Pick<Window, "width" | "middle" | "outside">;
  readonly under: Layer[];
  readonly over: Layer[];
}

function projectedRanges(middle: Point, points: readonly Point[]): [Interval, Interval] {
  const projected = points.map((point) => project(middle, point));
  return [rangeOf(projected.map(([x]) => x)), rangeOf(projected.map(([, y]) => y))];
}

function outlineOfBox(lon: Interval, lat: Interval): Point[] {
  return range(33).flatMap((step): Point[] => {
    const [across, up] = [lon, lat].map(([low, high]) => low + ((high - low) * step) / 32);
    return [0, 1].flatMap((side): Point[] => [
      [across, lat[side]],
      [lon[side], up],
    ]);
  });
}

/** An equal-area map about the middle of the places, which fill it. */
function regionView(stage: Stage): GlobeView {
  const places = [stage.clients, stage.sites].flatMap((side) =>
    range(side.x.length).map((at) => pointAt(side, at)),
  );
  let middle: Point = [middleOf(stage.xRange), middleOf(stage.yRange)];
  for (let round = 0; round < 4; round++) {
    const [x, y] = projectedRanges(middle, places).map(middleOf);
    middle = travel(middle, Math.atan2(x, y), Math.hypot(x, y));
  }
  const [xDegrees, yDegrees] = projectedRanges(middle, places).map(
    (ends): Interval => [ends[0] / RADIANS, ends[1] / RADIANS],
  );
  const view = viewOf(xDegrees, yDegrees, 1);
  const [width, height] = [view.x, view.y].map((ends) => 2 * Math.max(-ends[0], ends[1]) * RADIANS);

  // Plotly shapes the frame after a box of longitudes and latitudes, and zooms relative to that box.
  let box = viewOf(stage.xRange, stage.yRange, stretchOf(stage));
  let [frameWidth, frameHeight] = [width, height];
  let lat = box.y;
  for (let round = 0; round < 6; round++) {
    const halfSpan = Math.min(
      89,
      ((box.x[1] - box.x[0]) / 2) * (width / frameWidth / (height / frameHeight)),
    );
    box = { ...box, x: [middle[0] - halfSpan, middle[0] + halfSpan] };
    lat = [Math.max(-89, box.y[0]), Math.min(89, box.y[1])];
    [frameWidth, frameHeight] = projectedRanges(middle, outlineOfBox(box.x, lat)).map(
      (ends) => ends[1] - ends[0],
    );
  }
  const center = { lon: middle[0], lat: middle[1] };
  const scale = Math.min(frameWidth / width, frameHeight / height);
  const geo = {
    showframe: false,
    bgcolor: WATER,
    projection: { type: "azimuthal equal area", rotation: { ...center, roll: 0 }, scale },
    center,
    lonaxis: { range: box.x },
    lataxis: { range: lat },
  };
  const [shownWidth, shownHeight] = [frameWidth / scale, frameHeight / scale];
  const outside = (point: Point): number => {
    const [x, y] = project(middle, point);
    // The antipode has no image.
    return x + y < Infinity
      ? Math.max(0, Math.abs(x) - shownWidth / 2, Math.abs(y) - shownHeight / 2) / RADIANS
      : 180;
  };
  const at = (across: number, up: number): Point => {
    const [x, y] = [(across - 0.5) * shownWidth, (up - 0.5) * shownHeight];
    return travel(middle, Math.atan2(x, y), 2 * Math.asin(Math.min(1, Math.hypot(x, y) / 2)));
  };
  const aspect = frameWidth / frameHeight;
  const over = shownWidth < MOST_RADIANS_TO_SCALE ? [scaleBar(stage, aspect, at)] : [];
  return { aspect, geo, window: { width: shownWidth / RADIANS, middle, outside }, under: [], over };
}

function worldView({ xRange }: Stage): GlobeView {
  const projection = { type: "natural earth", rotation: { lon: xRange[1] > 180 ? 180 : 0 } };
  return {
    aspect: 1.92,
    geo: { projection, framecolor: COLORS.outline },
    window: { width: 360, middle: [0, 0], outside: () => 0 },
    under: [sceneryLayer("ocean", [SHORE], { width: 0 }, WATER)],
    over: [],
  };
}

/** A projected map with coasts and borders. */
export function globeFrame(stage: Stage): Frame {
  const { aspect, geo, window, under, over } = isRegion(stage) ? regionView(stage) : worldView(stage);
  return {
    aspect,
    hasAxes: false,
    scenery(pixels) {
      const shown = { ...window, pixel: window.width / pixels, curved: true };
      const background = stage.background ? backgroundLayers(stage.background, shown) : [];
      return { under: [...under, ...outlineLayers(shown), ...background], over };
    },
    traces: (layers, suffix) =>
      layers.map(({ x, y, ...style }) => ({
        type: "scattergeo",
        geo: `geo${suffix}`,
        lon: x,
        lat: y,
        ...style,
      })),
    layout: ({ suffix, x, y }) => ({ [`geo${suffix}`]: { ...BARE, ...geo, domain: { x, y } } }),
  };
}
