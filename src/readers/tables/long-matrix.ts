import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { indices, sharedFloats } from "../../common/numbers";
import { type PlaceList, placesWithIds } from "../../instance/assemble";
import type { InstanceData, Places } from "../../instance/instance-data";
import { checkMatrixSize } from "../../instance/limits";
import { finishMatrix } from "../finish-matrix";
import type { FileOptions } from "../load-options";
import { typedIds } from "./id-column";
import { type Pairs, pairError } from "./pairs";
import type { QuantityColumn } from "./quantity-column";
import { cellError, skipAdvice } from "./table";

/** The places at one end of the pairs. */
interface Side {
  readonly places: Places;
  /** Per id of the pairs, its position among the places, or −1. */
  readonly positions: Int32Array;
}

function sideOf({ table, ids }: Pairs, ends: Int32Array): Side {
  const positions = new Int32Array(ids.length).fill(-1);
  const cells: Pairs["ids"] = [];
  for (const id of ends) if (positions[id] < 0) positions[id] = cells.push(ids[id]) - 1;
  return { places: placesWithIds(typedIds(table, cells)), positions };
}

/** Whether each of several starts is listed with each of several ends, as in no road network. */
export function isFull(pairs: Pairs): boolean {
  const [starts, ends] = [pairs.from, pairs.to].map((side) => sideOf(pairs, side).places.count);
  return starts > 1 && ends > 1 && pairs.distance.length === starts * ends;
}

/** Whether no place is both a start and an end. */
export function isTwoSided(pairs: Pairs): boolean {
  const { positions } = sideOf(pairs, pairs.from);
  return pairs.to.every((id) => positions[id] < 0);
}

/** Whether each two places are listed together exactly once, in either direction. */
function isTriangle({ ids: { length: count }, from, to }: Pairs): boolean {
  const needed = (count * (count - 1)) / 2;
  if (count < 3 || (from.length !== needed && from.length !== needed + count)) return false;
  const listed = new Uint8Array(count * count);
  let distinct = 0;
  for (let pair = 0; pair < from.length; pair++) {
    if (from[pair] === to[pair]) continue;
    if (listed[Math.min(from[pair], to[pair]) * count + Math.max(from[pair], to[pair])]++ > 0) return false;
    distinct++;
  }
  return distinct === needed;
}

/** An amount is repeated on each row of its place. */
function amountsOf(
  pairs: Pairs,
  { role, column, numbers }: QuantityColumn,
  ends: Int32Array,
  side: Side,
): Float64Array {
  const byRow = numbers.finish();
  const amounts = sharedFloats(side.places.count).fill(Number.NaN);
  for (let pair = 0; pair < ends.length; pair++) {
    const place = side.positions[ends[pair]];
    if (Number.isNaN(amounts[place])) amounts[place] = byRow[pair];
    if (amounts[place] === byRow[pair]) continue;
    const fault =
      `the ${role} of ${quote(pairs.ids[ends[pair]])} is ${byRow[pair]} here and ${amounts[place]} above. It must be the ` +
      "same on each of its rows. If clients and sites are the other way round, pass transposed: true.";
    throw cellError(pairs.table, pairs.lines[pair], column, fault);
  }
  const lacking = amounts.findIndex(Number.isNaN);
  if (lacking < 0) return amounts;
  const id = pairs.ids[side.positions.indexOf(lacking)];
  throw new InputError(`${pairs.table.source} has no row that gives the ${role} of ${quote(id)}.`);
}

function cellsOf(pairs: Pairs, clients: Side, sites: Side): Float64Array {
  const { table, distance, from, to } = pairs;
  checkMatrixSize(table.source, clients.places.count, sites.places.count);
  const values = sharedFloats(clients.places.count * sites.places.count).fill(Number.NaN);
  for (let pair = 0; pair < distance.length; pair++) {
    const cell = clients.positions[from[pair]] * sites.places.count + sites.positions[to[pair]];
    if (!Number.isNaN(values[cell])) {
      const advice = `If these are parallel edges, pass format: "edges".${skipAdvice(table, pairs.lines[pair])}`;
      throw pairError(pairs, pair, (ends) => `the distance ${ends} is given twice. ${advice}`);
    }
    values[cell] = distance[pair];
  }
  return values;
}

/** Distances as given, from client to site. */
export function longMatrixOf(
  pairs: Pairs,
  amounts: readonly QuantityColumn[],
  name: string,
  options: FileOptions,
): InstanceData {
  const { table, distance, from, to, lines } = pairs;
  let [clients, sites] = [sideOf(pairs, from), sideOf(pairs, to)];
  const isComplete = distance.length === clients.places.count * sites.places.count;
  const missing = options.missing ?? (!isComplete && isTriangle(pairs) ? "mirror" : undefined);
  if (missing === "mirror") clients = sites = sideOf(pairs, indices(pairs.ids.length));
  const values = cellsOf(pairs, clients, sites);
  const empty = distance.findIndex((length, pair) => Number.isNaN(length) && from[pair] !== to[pair]);
  if (empty >= 0 && !missing) {
    throw pairError(
      pairs,
      empty,
      (ends) => `the distance ${ends} is missing. Pass missing: "unreachable" if there is no way.`,
    );
  }
  const listOf = (side: Side, ends: Int32Array, isClient: boolean): PlaceList => {
    const own = amounts.filter(({ role, isEmpty }) => !isEmpty && (role === "demand") === isClient);
    return {
      places: side.places,
      ...Object.fromEntries(own.map((amount) => [amount.role, amountsOf(pairs, amount, ends, side)])),
    };
  };
  table.notes?.read(
    table.source,
    missing === "mirror" ? "pairs, each for both ways" : "pairs of client and site",
  );
  const raw = { values, rows: listOf(clients, from, true), columns: listOf(sites, to, false) };
  return finishMatrix(
    name,
    raw,
    { missing, noRoute: options.noRoute },
    (_instance, _client, _site, fault) => {
      const advice = 'If the rows are the edges of a network, pass format: "edges" for shortest paths.';
      return new InputError(
        `${table.source}, ${table.rowWord}s ${lines[0]} to ${lines[distance.length - 1]}: ${fault} ${advice}`,
      );
    },
  );
}
