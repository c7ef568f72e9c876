import { quote } from "../../common/checks";
import type { InstanceData } from "../../instance/instance-data";
import type { FileOptions } from "../load-options";
import { type Columns, candidates, describeColumns, findColumn } from "./columns";
import { type GraphChoices, graphOf } from "./edge-list";
import { EdgeWays } from "./edge-ways";
import { unusedColumns } from "./extra-columns";
import { isFull, isTwoSided, longMatrixOf } from "./long-matrix";
import { type PairColumns, type Pairs, pairColumns, readPairs, rowCapacity } from "./pairs";
import { QuantityColumn } from "./quantity-column";
import type { Table } from "./table";
import { plainName } from "./usual-names";

const GRAPH_HEADING = /^(length|weight|u|node1|fromnode|oneway|reversecost)$/;
const CLIENT_HEADING = /^(origin|client|customer|input|demand|incident)/;
const UNIT = /(?:^|[\s_([])(km|miles|minutes|min|seconds|hours|metres|meters|kilometers|m)[)\]]?$/i;

/** Amounts count only where the user names them, since a column such as "weight" may belong to the pair. */
function amountColumns(
  table: Table,
  columns: Columns,
  ends: PairColumns,
  capacity: number,
): QuantityColumn[] {
  return (["demand", "capacity", "cost"] as const).flatMap((role) => {
    // A capacity or cost may be meant for a file of sites.
    if (!columns[role] || (role !== "demand" && candidates(table.header, role, columns).length === 0))
      return [];
    const [noun, column] = role === "demand" ? ["client", ends.from] : ["site", ends.to];
    const own = findColumn(table, role, columns) as number;
    return new QuantityColumn(table, role, own, capacity, ({ cells }) => `${noun} ${quote(cells[column])}`);
  });
}

/** The headings suggest a network. Whether the values speak against it more strongly. */
function isMatrixAfterAll(pairs: Pairs): boolean {
  const { header, notes, source } = pairs.table;
  const [from, distance] = [pairs.columns.from, pairs.columns.distance].map((column) =>
    plainName(header[column] ?? ""),
  );
  const namesClients = CLIENT_HEADING.test(from);
  const isComplete = isFull(pairs);
  if (isComplete && (namesClients || !(GRAPH_HEADING.test(from) || GRAPH_HEADING.test(distance))))
    return true;
  if (isComplete || (namesClients && isTwoSided(pairs))) {
    notes?.warn(
      source,
      'its rows are read as edges, with shortest paths, but they look like distances from clients to sites. Pass format: "matrix" if they are, and otherwise format: "edges".',
    );
  }
  return false;
}

/** A long matrix, whose distances count as given, or an edge list, which gives shortest paths. */
export function readPairTable(
  table: Table,
  columns: Columns,
  name: string,
  options: FileOptions & GraphChoices,
): InstanceData {
  const { format, missing, directed, vertices, transposed } = options;
  const found = pairColumns(table, columns);
  const ends = transposed ? { ...found, from: found.to, to: found.from } : found;
  const saysEdges = format
    ? format === "edges"
    : !missing && Boolean(directed !== undefined || columns.oneway || columns.reverse);
  const looksSo =
    !format && !missing && table.header.some((heading) => GRAPH_HEADING.test(plainName(heading)));
  const capacity = rowCapacity(table);
  const ways = saysEdges || looksSo ? new EdgeWays(table, columns, ends.distance, capacity) : undefined;
  const amounts = saysEdges || vertices ? [] : amountColumns(table, columns, ends, capacity);
  const wayColumns = Object.values(ways?.columns ?? {})
    .flat()
    .filter((column) => column !== undefined);
  const pairs = readPairs(table, ends, capacity, {
    further: ways && wayColumns.length > 0 ? [ways, ...amounts] : amounts,
    isEdgeList: ways !== undefined,
    isSigned: ways?.columns.reverse !== undefined,
  });
  const isGraph = ways && (saysEdges || wayColumns.length > 0 || !isMatrixAfterAll(pairs));
  const instance = isGraph
    ? graphOf(pairs, ways.finish(pairs.distance), name, options)
    : longMatrixOf(pairs, amounts, name, options);
  const further = isGraph
    ? ways.columns
    : Object.fromEntries(amounts.map(({ role, column }) => [role, column]));
  const used = { from: ends.from, to: ends.to, distance: ends.distance, ...further };
  const unused = unusedColumns(table, Object.values(used).flat());
  const hint = unused.find((column) =>
    /^(dir|directed|.*direction|.*oneway.*|reverse.*(cost|length|time).*)$/.test(
      plainName(table.header[column] ?? ""),
    ),
  );
  if (
    isGraph &&
    directed === undefined &&
    wayColumns.length === 0 &&
    columns.oneway !== null &&
    hint !== undefined
  ) {
    const heading = quote(table.header[hint]);
    const role = /^"reverse/i.test(heading) ? "reverse" : "oneway";
    table.notes?.warn(
      table.source,
      `all edges are read as two-way. If ${heading} says otherwise, pass columns: { ${role}: ${heading} }, and if not, directed: false.`,
    );
  }
  table.notes?.read(
    table.source,
    describeColumns(table, used),
    describeColumns(table, { "not used:": unused }),
  );
  return { ...instance, unit: pairs.unit ?? UNIT.exec(table.header[ends.distance] ?? "")?.[1].toLowerCase() };
}
