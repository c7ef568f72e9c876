import { InputError, PCenterError } from "../../common/errors";
import type { InstanceData } from "../../instance/instance-data";
import { checkLimit, LIMITS } from "../../instance/limits";
import { adjusted, type Request } from "../content";
import { findSystem } from "../geo/crs";
import { readVertices } from "../tables/clients-and-sites";
import { candidates, listHeadings } from "../tables/columns";
import { readPairTable } from "../tables/pair-table";
import type { Row, Table } from "../tables/table";

interface Tag {
  readonly name: string;
  readonly attributes: Record<string, string | undefined>;
}

/** The nodes or the edges, as a table whose first columns come from the tags themselves. */
interface Elements {
  readonly header: string[];
  readonly defaults: unknown[];
  readonly columnOf: Map<string | undefined, number>;
  readonly rows: Row[];
}

const elements = (...header: string[]): Elements => ({ header, defaults: [], columnOf: new Map(), rows: [] });

function parse(path: string, text: Buffer) {
  const { SaxesParser } = require("saxes");
  const parser = new SaxesParser();
  const parts = { node: elements("id"), edge: elements("source", "target", "directed"), graph: elements() };
  let [isDirected, content] = [false, ""];
  let key: string | undefined;
  const open: { part: Elements; cells: unknown[] }[] = [];
  parser.on("opentag", ({ name, attributes }: Tag) => {
    if (name === "key") {
      for (const [kind, part] of Object.entries(parts)) {
        if ([kind, "all", undefined].includes(attributes.for) && attributes["attr.name"])
          part.columnOf.set(attributes.id, part.header.push(attributes["attr.name"]) - 1);
      }
    }
    if (name === "key") key = attributes.id;
    if (name === "data") key = attributes.key;
    if (name === "data" || name === "default") content = "";
    if (name === "graph") isDirected = attributes.edgedefault === "directed";
    if (name !== "node" && name !== "edge" && name !== "graph") return;
    const part = parts[name];
    const own = {
      node: [attributes.id],
      edge: [attributes.source, attributes.target, attributes.directed ?? isDirected],
      graph: [],
    };
    const cells = Object.assign([...part.defaults], own[name]);
    checkLimit(path, part.rows.push({ cells, line: parser.line }), LIMITS.edges, `${name}s`);
    open.push({ part, cells });
  });
  for (const event of ["text", "cdata"])
    parser.on(event, (more: string) => (content += key === undefined ? "" : more));
  parser.on("closetag", ({ name }: Tag) => {
    const store = (part: Elements, cells: unknown[]) => {
      const column = part.columnOf.get(key);
      if (column !== undefined) cells[column] = content.trim();
    };
    const owner = open.at(-1);
    if (name === "data" && owner) store(owner.part, owner.cells);
    if (name === "default") for (const part of Object.values(parts)) store(part, part.defaults);
    if (name === "data" || name === "key") key = undefined;
    if (name === "node" || name === "edge" || name === "graph") open.pop();
  });
  try {
    parser.write(text.toString("utf8").trimStart()).close();
  } catch (cause) {
    if (cause instanceof PCenterError) throw cause;
    const fault = (cause as Error).message.replace(/^\d+:\d+: |\.$/g, "");
    throw new InputError(`${path}, line ${parser.line}: invalid or truncated XML (${fault}).`, { cause });
  }
  return parts;
}

function tableOf(source: string, { header, rows }: Elements): Table {
  return { source, rowWord: "line", header, rows: () => rows, mostRows: () => rows.length };
}

/** GraphML as OSMnx, NetworkX and igraph write it. The vertices keep their coordinates and other attributes. */
export function readGraphml(text: Buffer, request: Request): InstanceData {
  const { path, name } = request;
  const { node, edge, graph } = parse(path, text);
  const chosen = request.columnsFor(edge.header);
  const columns = { from: 1, to: 2, oneway: 3, ...chosen };
  if (edge.rows.length === 0) throw new InputError(`${path} has no edges.`);
  if (!chosen.distance && candidates(edge.header, "distance", columns, true).length === 0) {
    throw new InputError(
      `${path} gives its edges no length or weight. Their attributes: ${listHeadings(edge.header.slice(3))}. Name one with columns: { distance: "…" }.`,
    );
  }
  const declared = graph.rows[0]?.cells[graph.header.indexOf("crs")];
  const own = typeof declared === "string" && findSystem(declared) ? declared : undefined;
  const crs = request.inheritsCrs ? (own ?? request.crs) : (request.crs ?? own);
  const vertices =
    request.vertices ??
    readVertices(adjusted(tableOf(`${path}, nodes`, node), { ...request, crs }), { id: 1, ...chosen });
  return readPairTable(adjusted(tableOf(path, edge), request), columns, name, {
    ...request,
    format: "edges",
    vertices,
  });
}
