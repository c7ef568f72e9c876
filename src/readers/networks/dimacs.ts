import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { checkLimit, LIMITS } from "../../instance/limits";
import { adjusted, type Content, type Request } from "../content";
import { Lines } from "../files/lines";
import { readPairTable } from "../tables/pair-table";
import type { Row, Table } from "../tables/table";

const PROBLEM = /^p\s+(?:(sp|edge|col)\s+(\d+)\s+(\d+)|aux\s+sp\s+co\s+(\d+))$/;

/** The line that says what a DIMACS file holds, after its comments. */
export function dimacsProblem(path: string, text: Buffer): RegExpExecArray | undefined {
  const lines = new Lines(path, text.subarray(0, 1 << 16));
  let line = lines.nextFilled();
  while (line !== undefined && /^c(\s|$)/.test(line)) line = lines.nextFilled();
  return PROBLEM.exec(line ?? "") ?? undefined;
}

/** The lines that start with `letter`, of which the file must have `count`. */
function recordTable(path: string, text: Buffer, letter: string, header: string[], count: number): Table {
  function* rows(): Generator<Row> {
    const lines = new Lines(path, text);
    let found = 0;
    for (let line = lines.nextFilled(); line !== undefined; line = lines.nextFilled()) {
      const [kind, ...cells] = line.split(/\s+/, 9);
      if (kind === "c" || kind === "p") continue;
      if (kind !== letter || ++found > count) {
        throw new InputError(
          `${path}, line ${lines.number}: ${quote(line)} is not one of the ${count} lines "${letter} ${header.join(" ")}" that the header claims.`,
        );
      }
      // The edges of a colouring file have no length.
      yield { cells: letter === "e" && cells.length === 2 ? [...cells, "1"] : cells, line: lines.number };
    }
    if (found < count)
      throw new InputError(
        `${path} is truncated: it has ${found} of the ${count} lines that its header claims.`,
      );
  }
  return { source: path, rowWord: "line", header, rows, mostRows: () => Math.min(count, text.length) };
}

/** A .co file, whose road networks have millionths of degrees. */
function coordinateContent(text: Buffer, count: number, request: Request): Content {
  const table = recordTable(request.path, text, "v", ["id", "x", "y"], count);
  let [width, height] = [0, 0];
  for (const { cells } of table.rows())
    [width, height] = [
      Math.max(width, Math.abs(Number(cells[1]))),
      Math.max(height, Math.abs(Number(cells[2]))),
    ];
  if (request.crs || !(width > 1e6 && width <= 180e6 && height > 10e6 && height <= 90e6))
    return { kind: "places", table: adjusted(table, request), columns: {} };
  function* rows(): Generator<Row> {
    for (const { cells, line } of table.rows())
      yield { cells: [cells[0], Number(cells[1]) / 1e6, Number(cells[2]) / 1e6], line };
  }
  request.notes.read(request.path, "DIMACS coordinates in millionths of degrees");
  return {
    kind: "places",
    table: adjusted({ ...table, header: ["id", "lon", "lat"], rows }, request),
    columns: {},
  };
}

/** The graphs of the DIMACS challenges: arcs (.gr), edges, or coordinates (.co). */
export function dimacsContent(text: Buffer, problem: RegExpExecArray, request: Request): Content {
  const { path, name } = request;
  const [, kind, vertexCount = problem[4], edgeCount] = problem;
  const count = Number(vertexCount);
  checkLimit(path, count, LIMITS.points, "vertices by its header");
  if (!kind) return coordinateContent(text, count, request);
  checkLimit(path, Number(edgeCount), LIMITS.edges, "edges by its header");
  const table = recordTable(
    path,
    text,
    kind === "sp" ? "a" : "e",
    ["from", "to", "length"],
    Number(edgeCount),
  );
  const { directed = kind === "sp", vertices = { places: { count } } } = request;
  const instance = readPairTable(adjusted(table, request), {}, name, {
    ...request,
    format: "edges",
    directed,
    vertices,
  });
  return { kind: "instance", instance };
}
