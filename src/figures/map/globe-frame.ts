import { range } from "../../common/numbers";
import type { PlotlyObject } from "../plotly";
import { COLORS } from "../theme";
import { type Frame, middleOf, viewOf } from "./frame";
import { project, RADIANS, travel } from "./sphere";
import { type Interval, type Point, pointAt, rangeOf, type Stage } from "./stage";

const WATER = "#edf3f8";
const STYLE = {
  fitbounds: false,
  showland: true,
  landcolor: "#fdfcf9",
  showlakes: true,
  lakecolor: WATER,
  // The countries' borders include their coasts, and drawing them twice is slow.
  showcoastlines: false,
  showcountries: true,
  countrycolor: COLORS.outline,
  countrywidth: 0.7,
};
/** Plotly draws states and provinces only within this scope. */
const NORTH_AMERICA = {
  scope: "north america",
  showsubunits: true,
  subunitcolor: "#d5d9dd",
  subunitwidth: 0.6,
};

interface GlobeView {
  readonly aspect: number;
  readonly geo: PlotlyObject;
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
  const stretch = 1 / Math.max(0.2, Math.cos(middle[1] * RADIANS));
  let box = viewOf(stage.xRange, stage.yRange, stretch);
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
  const inNorthAmerica = center.lat > 15 && (center.lon + 360) % 360 > 180 && (center.lon + 360) % 360 < 310;
  const geo = {
    ...(inNorthAmerica ? NORTH_AMERICA : { showframe: false }),
    bgcolor: WATER,
    resolution: 50,
    projection: { type: "azimuthal equal area", rotation: { ...center, roll: 0 }, scale },
    center,
    lonaxis: { range: box.x },
    lataxis: { range: lat },
  };
  return { aspect: frameWidth / frameHeight, geo };
}

function worldView({ xRange }: Stage): GlobeView {
  const projection = { type: "natural earth", rotation: { lon: xRange[1] > 180 ? 180 : 0 } };
  return {
    aspect: 1.92,
    geo: { resolution: 110, projection, showocean: true, oceancolor: WATER, framecolor: COLORS.outline },
  };
}

/** A projected map with coasts and borders. */
export function globeFrame(stage: Stage): Frame {
  const { xRange, yRange } = stage;
  const isRegion = xRange[1] - xRange[0] < 140 && yRange[1] - yRange[0] < 100;
  const { aspect, geo } = isRegion ? regionView(stage) : worldView(stage);
  return {
    aspect,
    hasAxes: false,
    traces: (layers, { suffix }) =>
      layers.map(({ x, y, ...style }) => ({
        type: "scattergeo",
        geo: `geo${suffix}`,
        lon: x,
        lat: y,
        ...style,
      })),
    layout: ({ suffix, x, y }) => ({ [`geo${suffix}`]: { ...STYLE, ...geo, domain: { x, y } } }),
  };
}
