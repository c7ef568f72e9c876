import { isProjected, isRegion, stretchOf } from "./extent";
import { middleOf, type Point, pointAt, rangeOf } from "./positions";
import { project } from "./sphere";
import type { Stage } from "./stage";

/** Plotly's names for the sides of a marker, with their directions, best first. */
const SIDES: readonly (readonly [name: string, across: number, up: number])[] = [
  ["top center", 0, 1],
  ["bottom center", 0, -1],
  ["middle right", 1, 0],
  ["middle left", -1, 0],
  ["top right", 1, 1],
  ["top left", -1, 1],
  ["bottom right", 1, -1],
  ["bottom left", -1, -1],
];
// In pixels.
const CHARACTER_WIDTH = 6.2;
const HALF_HEIGHT = 7;
const MARKER_REACH = 8;

interface Box {
  readonly middle: Point;
  readonly halfWidth: number;
}

export interface Label {
  readonly point: Point;
  readonly characters: number;
  /** The far ends of the lines that meet at this point. */
  readonly lineEnds: readonly Point[];
}

function overlap(one: Box, other: Box): boolean {
  const [across, up] = [0, 1].map((axis) => Math.abs(one.middle[axis] - other.middle[axis]));
  return across < one.halfWidth + other.halfWidth && up < 2 * HALF_HEIGHT;
}

function gap({ middle, halfWidth }: Box, [x, y]: Point): number {
  return Math.hypot(Math.max(0, Math.abs(x - middle[0]) - halfWidth), y - middle[1]);
}

/**
 * A side for each label that keeps it inside the map, off the others and away from lines and clients, or undefined
 * where every side is taken. The places are assumed to fill at most `width` by `height` pixels.
 */
export function placeLabels(
  stage: Stage,
  labels: readonly Label[],
  width: number,
  height: number,
): (string | undefined)[] {
  if (labels.length === 0) return [];
  const origin: Point = [middleOf(stage.xRange), middleOf(stage.yRange)];
  const shrink = stage.kind === "globe" ? 1 / stretchOf(stage) : 1;
  const curved = isProjected(stage) && isRegion(stage);
  const flatten = (point: Point): Point => (curved ? project(origin, point) : [point[0] * shrink, point[1]]);
  const places = [stage.clients, stage.sites].flatMap((side) =>
    Array.from(side.x, (_, at) => flatten(pointAt(side, at))),
  );
  const [xRange, yRange] = [0, 1].map((axis) => rangeOf(places.map((place) => place[axis])));
  const [dataWidth, dataHeight] = [xRange[1] - xRange[0], yRange[1] - yRange[0]];
  const scale = 1 / (Math.max(dataWidth / width, dataHeight / height) || 1);
  const pixel = (point: Point): Point => {
    const [x, y] = flatten(point);
    return [(x - middleOf(xRange)) * scale, (y - middleOf(yRange)) * scale];
  };
  const clients = Array.from(
    stage.clients.x,
    (_, client): Box => ({ middle: pixel(pointAt(stage.clients, client)), halfWidth: 2 }),
  );
  const markers = labels.map(({ point }) => pixel(point));
  const taken = markers.map((middle): Box => ({ middle, halfWidth: HALF_HEIGHT }));
  return labels.map(({ point, characters, lineEnds }) => {
    const [x, y] = pixel(point);
    const halfWidth = (characters * CHARACTER_WIDTH) / 2;
    const bearings = lineEnds
      .map(pixel)
      .flatMap(([endX, endY]) => (endX === x && endY === y ? [] : [Math.atan2(endY - y, endX - x)]));
    const choices = SIDES.map(([name, across, up]) => {
      const middle: Point = [x + across * (halfWidth + MARKER_REACH), y + up * (HALF_HEIGHT + MARKER_REACH)];
      const overhang = Math.abs(middle[0]) + halfWidth - 0.53 * dataWidth * scale;
      const crossings = bearings.filter(
        (bearing) => Math.cos(bearing - Math.atan2(up, across)) > (across === 0 ? 0.3 : 0.7),
      ).length;
      const hidden = clients.filter((client) => overlap({ middle, halfWidth }, client)).length;
      // A name that lies closer to another marker would be read as that one's.
      const own = gap({ middle, halfWidth }, [x, y]);
      const misleads = markers.some((marker) => gap({ middle, halfWidth }, marker) < own);
      return {
        name,
        middle,
        halfWidth,
        cost: (misleads ? 50 : 0) + crossings + 1.5 * hidden + 10 * Math.max(0, overhang),
      };
    });
    const [best] = choices
      .filter((choice) => !taken.some((box) => overlap(choice, box)))
      .sort((one, other) => one.cost - other.cost);
    if (best) taken.push(best);
    return best?.name;
  });
}
