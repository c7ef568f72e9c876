import { EdgeSet } from "../../instance/edge-set";
import type { InstanceData } from "../../instance/instance-data";
import { checkLimit, LIMITS } from "../../instance/limits";
import type { Fields } from "./fields";

const EDGE = ["from", "to", "length"];

/** OR-Library's p-median graphs (Beasley 1985). Of a repeated edge the last length counts, as it prescribes. */
export function readPmed(fields: Fields, name: string): InstanceData {
  fields.startRecord(["vertices", "edges", "p"], "a pmed header");
  const count = fields.pointCount();
  const edgeCount = fields.integer("the number of edges", 0);
  const p = fields.integer("p", 1, count);
  fields.expect(3 * edgeCount, `${edgeCount} edges`);
  checkLimit(fields.path, edgeCount, LIMITS.edges, "edges");
  const edges = new EdgeSet(fields.path, count);
  for (let edge = 1; edge <= edgeCount; edge++) {
    fields.startRecord(EDGE, `edge ${edge} of ${edgeCount}`);
    const from = fields.integer("a vertex", 1, count);
    const to = fields.integer("a vertex", 1, count);
    edges.set(from - 1, to - 1, fields.number("the length", 0));
  }
  fields.end(`${edgeCount} edges`);
  return { ...edges.toInstance(name, { places: { count } }), p };
}
