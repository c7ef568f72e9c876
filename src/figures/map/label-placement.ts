import { middleOf } from "./frame";
import { RADIANS } from "./sphere";
import { type Point, pointAt, type Stage } from "./stage";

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
  const { xRange, yRange } = stage;
  const shrink = stage.kind === "globe" ? Math.cos(middleOf(yRange) * RADIANS) : 1;
  const [dataWidth, dataHeight] = [(xRange[1] - xRange[0]) * shrink, yRange[1] - yRange[0]];
  const scale = 1 / (Math.max(dataWidth / width, dataHeight / height) || 1);
  const pixel = ([x, y]: Point): Point => [
    (x - middleOf(xRange)) * shrink * scale,
    (y - middleOf(yRange)) * scale,
  ];
  const clients = Array.from(
    stage.clients.x,
    (_, client): Box => ({ middle: pixel(pointAt(stage.clients, client)), halfWidth: 2 }),
  );
  const taken = labels.map(({ point }): Box => ({ middle: pixel(point), halfWidth: HALF_HEIGHT }));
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
      return { name, middle, halfWidth, cost: crossings + 1.5 * hidden + Math.max(0, overhang) };
    });
    const [best] = choices
      .filter((choice) => !taken.some((box) => overlap(choice, box)))
      .sort((one, other) => one.cost - other.cost);
    if (best) taken.push(best);
    return best?.name;
  });
}
