import { arcsOf } from "../../space/network/arcs";
import { stretchOf } from "./extent";
import { viewOf } from "./frame";
import { type Layer, lineLayer } from "./layer";
import { type Point, pointAt } from "./positions";
import { FEW_EDGES, type Stage, type StreetMap } from "./stage";

/** A figure of more would not fit in a notebook. */
const MOST_EDGES = 600_000;
/** With more edges to a vertex, a graph is no street network, and its edges are a blur. */
const DENSE = 8;
/** Going back over this many edges is cheaper than another line, which is an element of its own in the page. */
const LONGEST_RETRACE = 12;

/** Few long lines that pass over every edge with a shown end. */
function strokesOver({ graph, positions }: StreetMap, isShown: (vertex: number) => boolean): Point[][] {
  const { vertexCount } = graph;
  const { starts, heads } = arcsOf(graph, false);
  const nextArc = starts.slice();
  const drawn = new Set<number>();
  const onwardFrom = (vertex: number): number | undefined => {
    while (nextArc[vertex] < starts[vertex + 1]) {
      const head = heads[nextArc[vertex]++];
      const edge = Math.min(vertex, head) * vertexCount + Math.max(vertex, head);
      const placed = !Number.isNaN(positions.x[vertex] + positions.x[head]);
      if (!placed || !(isShown(vertex) || isShown(head)) || drawn.has(edge)) continue;
      drawn.add(edge);
      return head;
    }
    return undefined;
  };
  const strokes: number[][] = [];
  for (let root = 0; root < vertexCount && drawn.size <= MOST_EDGES; root++) {
    const trail = [root];
    let stroke: number[] | undefined;
    let back: number[] = [];
    while (trail.length > 0) {
      const head = onwardFrom(trail[trail.length - 1]);
      if (head === undefined) {
        trail.pop();
        back.push(trail[trail.length - 1]);
        continue;
      }
      if (!stroke || back.length > LONGEST_RETRACE) {
        stroke = trail.slice(-1);
        strokes.push(stroke);
      } else stroke.push(...back);
      stroke.push(head);
      trail.push(head);
      back = [];
    }
  }
  return drawn.size > MOST_EDGES
    ? []
    : strokes.map((stroke) => stroke.map((vertex) => pointAt(positions, vertex)));
}

const known = new WeakMap<StreetMap, Layer>();

/** The edges of the graph, as far as the map reaches. */
export function streetLayer(stage: Stage): Layer {
  const { instance, streets, kind, crowded, xRange, yRange } = stage;
  if (!streets) return lineLayer("edges", [], {});
  if (known.has(streets)) return known.get(streets) as Layer;
  const { graph, positions } = streets;
  const edgeCount = graph.from.length;
  const { x, y } = viewOf(xRange, yRange, kind === "globe" ? stretchOf(stage) : 1);
  const margin = 0.15 * (x[1] - x[0]);
  const isShown = (vertex: number): boolean =>
    Math.max(
      x[0] - positions.x[vertex],
      positions.x[vertex] - x[1],
      y[0] - positions.y[vertex],
      positions.y[vertex] - y[1],
    ) < margin;
  const isMadeUp = kind === "layout" && instance.geometry.space.kind === "matrix";
  const isBlur = edgeCount > FEW_EDGES && (isMadeUp || edgeCount > DENSE * graph.vertexCount);
  const strokes = isBlur ? [] : strokesOver(streets, isShown);
  const style =
    kind === "layout"
      ? { color: "#d0d5da", width: edgeCount > 300 ? 0.5 : 1 }
      : { color: "#c3c9cf", width: edgeCount > 4 * FEW_EDGES ? 0.6 : 1 };
  // In SVG even under WebGL, which draws thin lines poorly.
  const layer = {
    ...lineLayer(kind === "layout" ? "edges" : "streets", strokes, style),
    ...(crowded ? { type: "scatter" } : {}),
  };
  known.set(streets, layer);
  return layer;
}
